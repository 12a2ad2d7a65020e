"""Fast statistical spaCy components that decide Chinese words and names together."""

from .bundled import load
from .pipeline import factories as _factories  # noqa: F401 (registers the components)
from .pipeline.analyzer import ChineseAnalyzer

__all__ = ["ChineseAnalyzer", "load"]
