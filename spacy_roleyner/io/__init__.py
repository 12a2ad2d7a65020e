"""Saved models and their format versions, and reading and writing files."""
