"""Kernels that find phrases and describe clauses, for restoring omitted subjects."""
