"""Kernels that cut a text into units and morphemes, and build the columns of a Doc."""
