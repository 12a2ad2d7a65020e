"""Compiled loops. Each checks its arguments with the GIL held, and then runs without it."""
