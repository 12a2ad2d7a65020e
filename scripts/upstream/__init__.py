"""Turn the corpora, as their owners publish them, into the files that the workflows read."""
