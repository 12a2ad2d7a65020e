"""Fast statistical spaCy components for Chinese and Korean names, and English word senses."""

from .bundled import load
from .pipeline import factories as _factories  # noqa: F401 (registers the components)
from .pipeline.analyzer import ChineseAnalyzer

__all__ = ["ChineseAnalyzer", "load"]
