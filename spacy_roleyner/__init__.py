"""Fast statistical spaCy components for Chinese, Korean and English, and question answering."""

from typing import TYPE_CHECKING, Any

from .bundled import load
from .pipeline import factories as _factories  # noqa: F401 (registers the models and tokenizers)
from .pipeline.doc import extensions as _extensions  # noqa: F401 (registers the extensions)

__all__ = ["ChineseAnalyzer", "load"]

if TYPE_CHECKING:
    from .pipeline.analyzer import ChineseAnalyzer
else:

    def __getattr__(name: str) -> Any:
        """The analyzer imports the kernels, which would slow down every import of the package."""
        if name != "ChineseAnalyzer":
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from .pipeline.analyzer import ChineseAnalyzer

        return ChineseAnalyzer
