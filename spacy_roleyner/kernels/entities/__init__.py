"""Kernels that propose entities, and that decide them together with the words."""
