"""What every kernel builds on: vectors, hashing, the trie, the linear model and the searches."""
