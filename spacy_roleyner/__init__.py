"""Fast statistical spaCy components that decide Chinese words and names together."""

from .pipeline import factories as _factories  # noqa: F401 (registers the components)
from .pipeline.bundle import load

__all__ = ["load"]
