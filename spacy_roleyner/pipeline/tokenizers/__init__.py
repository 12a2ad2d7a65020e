"""The tokenizers, one file a language."""
