"""Chinese models, on strings and arrays."""
