"""The components: the only code that writes annotation to a Doc."""
