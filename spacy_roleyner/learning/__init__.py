"""Fitting linear models, chains of tags, classifiers and word vectors."""
