"""A neural cross-encoder that orders the best candidates again."""

from typing import Any

CANDIDATES = 30


class CrossEncoder:
    """A cross-encoder of sentence-transformers, loaded from a folder or downloaded by name."""

    def __init__(self, name: str) -> None:
        try:
            import sentence_transformers
        except ImportError:
            raise ImportError(
                "A re-ranker needs sentence-transformers. Install it with: "
                'pip install "spacy-roleyner[neural]"'
            ) from None
        try:
            self._model: Any = sentence_transformers.CrossEncoder(name)
        except (OSError, ValueError) as error:
            reason = str(error).partition("\n")[0]
            raise ValueError(
                f"The re-ranker {name} cannot be loaded ({reason}). Name a cross-encoder on "
                "huggingface.co, or its folder."
            ) from None

    def logits(self, question: str, passages: list[str]) -> list[float]:
        """Return the model's raw score for how well each passage answers the question."""
        pairs = [(question, passage) for passage in passages]
        found = self._model.predict(pairs, activation_fn=lambda x: x, show_progress_bar=False)
        # A model with several labels has the positive one last.
        return [float(one) for one in found.reshape(len(pairs), -1)[:, -1]]
