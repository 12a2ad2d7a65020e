"""Shows why a pipeline decided as it did, as tables for a terminal or a page."""
