"""English word senses by relative selection."""
