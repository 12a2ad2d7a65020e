"""The package's folders import only those above them."""

import re

import pytest
from support import PACKAGE

# A folder may import those on earlier lines, and not the others on its own.
LAYERS = """
    kernels/core
    kernels/text
    kernels/entities kernels/tagging kernels/senses kernels/clauses
    models
    io
    text
    learning
    corpus
    bundled
    values
    spans
    zh ko en
    wsd ellipsis
    descriptions
    pipeline/doc
    pipeline/components
    pipeline/tokenizers
    pipeline
    qa bulk explain
    cli
    __init__ __main__
""".strip()
RANKS = {part: rank for rank, line in enumerate(LAYERS.splitlines()) for part in line.split()}
SOURCES = [path for suffix in ("py", "pyi", "pyx", "pxd") for path in PACKAGE.rglob(f"*.{suffix}")]


def part_of(names):
    """A name that is in no layer is an error, so that no folder goes unchecked."""
    return next(one for one in ("/".join(names[:2]), names[0], None) if one is None or one in RANKS)


def imports(path):
    folder = path.relative_to(PACKAGE).parts[:-1]
    pattern = r"^ *from (\.+|spacy_roleyner\.)([\w.]*) c?import \(?\s*(\w+)"
    for dots, module, first in re.findall(pattern, path.read_text("utf-8"), re.MULTILINE):
        start = folder[: len(folder) + 1 - len(dots)] if dots[0] == "." else ()
        yield part_of([*start, *filter(None, module.split(".")), first])


def test_each_part_imports_only_those_above_it():
    pairs = {
        (part_of(path.relative_to(PACKAGE).with_suffix("").parts), imported)
        for path in SOURCES
        if path != PACKAGE / "kernels/__init__.py"
        for imported in imports(path)
    }
    assert {("cli", "bulk"), ("kernels/text", "kernels/core")} <= pairs
    assert None not in {part for pair in pairs for part in pair}
    assert [(a, b) for a, b in pairs if a != b and RANKS[a] <= RANKS[b]] == []


def test_nothing_lies_loose():
    assert {one.stem for one in PACKAGE.glob("*.py")} == {"__init__", "__main__", "models"}
    assert {one.stem for one in PACKAGE.glob("kernels/*.p*")} == {"__init__"}


def test_every_kernel_has_a_stub():
    stems = [{one.with_suffix("") for one in SOURCES if one.suffix == s} for s in (".pyx", ".pyi")]
    assert stems[0] == stems[1] != set()


@pytest.mark.parametrize("folder", ["pipeline", "zh", "spans"])
def test_no_object_reaches_into_anothers_private_names(folder):
    # spaCy has no public way to hand on the context of `as_tuples`.
    private = re.compile(r"(?<!self)(?<!super\(\))\._(?!context|replace|_)[a-z]\w*")
    texts = {path: path.read_text("utf-8") for path in (PACKAGE / folder).rglob("*.py")}
    assert [(path.name, one) for path in texts for one in private.findall(texts[path])] == []
