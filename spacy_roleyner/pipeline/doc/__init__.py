"""Making Docs, and reading and writing what is on them."""
