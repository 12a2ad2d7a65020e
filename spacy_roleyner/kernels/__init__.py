"""Compiled loops. Each checks its arguments with the GIL held, and most then run without it.

A unit is a character, or a whole number, Latin word, address or emoji sequence. A key is the hash
of a feature. A cost is a negative log probability or the like, so lower is better.
"""
