"""Korean models, on strings and arrays."""
