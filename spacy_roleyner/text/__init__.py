"""Alphabets, patterns compiled to automata, and users' dictionaries."""
