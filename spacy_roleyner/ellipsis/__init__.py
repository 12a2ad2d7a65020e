"""Restoring the entry word that an encyclopedia leaves out of its sentences."""
