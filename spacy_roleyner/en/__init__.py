"""English tags, lemmas and sentence starts."""
