"""The components: the only code that reads or writes a Doc."""
