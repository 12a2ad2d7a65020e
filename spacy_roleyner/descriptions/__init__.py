"""Descriptive index units (Oh et al., 2005): what a sentence defines or explains."""
