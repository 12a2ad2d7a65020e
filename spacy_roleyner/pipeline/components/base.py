"""What all components share: a model that is bundled, learned or loaded, and then saved."""

import threading
import warnings
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import Any, ClassVar, Generic, TypeAlias, TypeVar

from spacy.language import Language
from spacy.pipeline import Pipe
from spacy.tokens import Doc
from spacy.training import Example, validate_get_examples
from spacy.util import minibatch

from ...bundled import Weights, find_weights
from ...corpus.sources import mark_main_source
from ...io.storage import MODEL_FILE, nest, pack, unnest, unpack
from ...io.writing import write_file
from ...models import Model, Sample, Scorer, State
from ..doc.examples import read_sample
from ..doc.extensions import warn_of_foreign_extensions

Reader: TypeAlias = Callable[[Language], Iterable[Example]]
M = TypeVar("M", bound=Model)
C = TypeVar("C", bound="Component[Any]")

# Guards what components load late. It is not theirs, as a lock cannot be pickled.
FIRST_USE = threading.RLock()
_BATCH = 32


# Generic comes first, since up to spaCy 3.8.6 Pipe does not pass on the hook that it needs.
class Component(Generic[M], Pipe):
    """The base of the components.

    Each has `find`, which reads a Doc and changes nothing, and `set_annotations`, which writes what
    was found. A component that has been neither trained nor loaded takes its bundled model.
    """

    factory: ClassVar[str]
    languages: ClassVar[tuple[str, ...]] = ("zh",)
    # What the examples must have, as it is named in messages
    annotation: ClassVar[str]

    def __init__(self, nlp: Language, name: str, model: M, scorer: Scorer | None) -> None:
        if nlp.lang not in self.languages:
            raise ValueError(
                f"{self.factory} does not support the language '{nlp.lang}'. Add it to a pipeline "
                f"for one of: {', '.join(self.languages)}."
            )
        if getattr(model, "language", nlp.lang) != nlp.lang:
            raise ValueError(
                f"The model {model.name} is not for the language '{nlp.lang}'. Choose another, or "
                f"leave the model of '{name}' unset."
            )
        warn_of_foreign_extensions(name, nlp.get_factory_meta(self.factory).assigns)
        self.name = name
        self.vocab = nlp.vocab
        self.scorer = scorer
        self._lang = str(nlp.lang)
        self._model = model
        # Whether the model has its state yet
        self.is_loaded = False
        # A new object after each change that makes earlier results stale
        self.revision = object()

    @property
    def labels(self) -> tuple[str, ...]:
        """The model's labels."""
        # spaCy asks for these before it calls `from_disk`, so they must not load the bundled model.
        weights = None if self.is_loaded else self._find_bundled()
        return self._model.labels if self.is_loaded else weights.labels if weights else ()

    @property
    def has_model(self) -> bool:
        """Whether `get_model` has a model to give: one that was trained, loaded or is bundled."""
        return self.is_loaded or self._find_bundled() is not None

    def pipe(self, stream: Iterable[Doc], *, batch_size: int = _BATCH) -> Iterator[Doc]:
        """Yield each Doc once it is annotated, working in batches of at most 32 Docs."""
        # A model stays in the processor's cache for a batch.
        for batch in minibatch(stream, min(batch_size, _BATCH)):
            yield from list(super().pipe(batch))

    def get_model(self) -> M:
        """Return the model, after loading the bundled one if it has no state yet."""
        if not self.is_loaded:
            with FIRST_USE:
                if not self.is_loaded:
                    self._load_bundled()
        return self._model

    def _find_bundled(self) -> Weights | None:
        return find_weights(self._lang, self.factory, self._model.name)

    def _load_bundled(self) -> None:
        if (weights := self._find_bundled()) is None:
            raise ValueError(
                f"The model {self._model.name} of '{self.name}' is not trained, and is not "
                "bundled. Train it with nlp.initialize(get_examples) or `spacy train`."
            )
        self._restore(weights.file.read_bytes(), str(weights.file), bundled=True)

    def _mark_trained(self) -> None:
        self.revision, self.is_loaded = object(), True

    def _require_pipeline(self, nlp: Language | None) -> Language:
        if nlp is None:
            raise ValueError(f"'{self.name}' learns through its pipeline. Call nlp.initialize.")
        return nlp

    def _learned_nothing(self, examples: int, from_corpus: bool) -> None:
        if from_corpus:
            raise ValueError(
                f"The corpus of '{self.name}' has {examples} examples, and none with "
                f"{self.annotation}. Check its path and its annotation."
            )
        if examples:
            warnings.warn(
                f"None of the {examples} examples has {self.annotation}, so '{self.name}' "
                "learned nothing and keeps the model it had.",
                stacklevel=3,
            )

    def _run_earlier_pipes(self, nlp: Language, docs: Iterable[Doc]) -> Iterable[Doc]:
        # Frozen components are disabled during `spacy train`, but still in `components`.
        for _, pipe in nlp.components:
            if pipe is self:
                break
            docs = pipe.pipe(docs, batch_size=8) if hasattr(pipe, "pipe") else map(pipe, docs)
        return docs

    def _references(
        self,
        get_examples: Callable[[], Iterable[Example]],
        nlp: Language | None,
        corpus: Reader | None,
    ) -> Iterator[Doc]:
        """Yield the gold Docs, from `corpus` if it is given, but never spaCy's dummy Doc."""
        if nlp is not None:
            _warn_of_idle_steps(nlp)
        if corpus is not None and nlp is not None:
            yield from (example.reference for example in corpus(nlp))
            return
        validate_get_examples(get_examples, f"{self.factory}.initialize")
        examples = iter(get_examples())
        first = list(islice(examples, 2))
        if [example.reference.text for example in first] == ["x y z "]:
            return
        if nlp is not None and nlp.config["training"]["max_epochs"] == -1:
            warnings.warn(
                f"With max_epochs = -1, `spacy train` gives '{self.name}' only the first 100 "
                "examples. Set corpus = ${corpora.train} in "
                f"[initialize.components.{self.name}].",
                stacklevel=3,
            )
        yield from (example.reference for example in chain(first, examples))

    def _get_extras(self) -> State:
        """Return what the component saves beside its model."""
        return {}

    def _set_extras(self, extras: State, bundled: bool) -> None:
        """Restore what `_get_extras` saved.

        `bundled` is true when the bundled model is loaded on first use, and false when the user
        asked to load one.
        """

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        """Serialize the component with its model, even a bundled one. `exclude` is ignored."""
        state = self.get_model().get_state() if self.has_model else {}
        return pack({**self._get_extras(), **nest("model", state), "model": self._model.name})

    def from_bytes(self: C, bytes_data: bytes, *, exclude: Iterable[str] = ()) -> C:
        """Load what `to_bytes` gave, and return the component. `exclude` is ignored."""
        self._restore(bytes_data, "the given bytes")
        return self

    def to_disk(self, path: str | Path, *, exclude: Iterable[str] = ()) -> None:
        """Save what `to_bytes` gives as one file in the folder `path`."""
        write_file(Path(path) / MODEL_FILE, self.to_bytes())

    def from_disk(self: C, path: str | Path, *, exclude: Iterable[str] = ()) -> C:
        """Load what `to_disk` saved in the folder `path`, and return the component."""
        file = Path(path) / MODEL_FILE
        if not file.is_file():
            raise FileNotFoundError(
                f"The model file {file} of '{self.name}' is missing. Install or save the "
                "pipeline again."
            )
        self._restore(file.read_bytes(), str(file))
        return self

    def _restore(self, data: bytes, origin: str, bundled: bool = False) -> None:
        try:
            saved = unpack(data)
            if saved.get("model") != self._model.name:
                raise ValueError(
                    f"it holds {saved.get('model')}, but the config names {self._model.name}"
                )
            state = unnest(saved, "model")
            if state:
                self._model.set_state(state)
            self._set_extras(saved, bundled)
        except (ValueError, KeyError, TypeError, OverflowError) as error:
            raise ValueError(
                f"'{self.name}' cannot load its model from {origin}: {error}. Install or train "
                "the pipeline again."
            ) from None
        self.revision, self.is_loaded = object(), bool(state)


class SampleLearner(Component[M]):
    """A component whose model learns from samples: texts with their words, tags and entities."""

    def initialize(
        self,
        get_examples: Callable[[], Iterable[Example]],
        *,
        nlp: Language | None = None,
        corpus: Reader | None = None,
        main_source: str | None = None,
    ) -> None:
        """Learn from all the examples at once, or from `corpus` if that is given.

        Without annotated examples, as from a bare `nlp.initialize()`, the model stays as it is.
        Of several sources, the model follows `main_source`, or else the one that is not marked.
        """
        samples = [*map(read_sample, self._references(get_examples, nlp, corpus))]
        if corpus is None and not samples:
            return
        if self._learn(mark_main_source(samples, main_source), nlp):
            self._mark_trained()
        else:
            # An entity corpus is not at fault for having nothing to teach a pipeline's tagger.
            is_for_entities = any(sample.entities for sample in samples)
            self._learned_nothing(len(samples), corpus is not None and not is_for_entities)

    def _learn(self, samples: list[Sample], nlp: Language | None) -> bool:
        """Train the model. Return False instead if the samples have nothing to teach it."""
        raise NotImplementedError


def _warn_of_idle_steps(nlp: Language) -> None:
    """Warn if `spacy train` is about to run steps in which no component can learn."""
    training = nlp.config["training"]
    steps = training["max_steps"]
    if steps == 1 or not nlp.config.get("paths", {}).get("train"):
        return
    learners = (pipe for name, pipe in nlp.components if name not in training["frozen_components"])
    if not any(getattr(pipe, "is_trainable", False) for pipe in learners):
        # One line gives the warning for all components, so that Python shows it once.
        warnings.warn(
            f"These components learn all at once, in [initialize], so the steps of `spacy train` "
            f"(max_steps = {steps}) will change nothing. Add --training.max_steps 1, or start from "
            "one of the configs that `roleyner config` lists.",
            stacklevel=1,
        )
