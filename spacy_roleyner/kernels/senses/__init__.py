"""Kernels that weigh the senses of English words."""
