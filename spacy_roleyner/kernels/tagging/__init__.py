"""Kernels that tag Chinese and English words."""
