"""The components: each joins a model to a Doc."""
