"""Annotating whole corpora: reading them, sharing out the work, and writing the results."""
