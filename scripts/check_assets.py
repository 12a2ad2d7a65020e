"""Unpack, convert and verify corpora: `check_assets.py [NAME...]`.

A name is a folder or a file under assets. With none, everything is checked. Workflows start with
this step, because `spacy project assets` exits 0 even when a download fails.
"""

import hashlib
import re
import sys
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from upstream.recipes import find_recipe
from upstream.sources import ASSETS, DOWNLOAD, DOWNLOAD_AGAIN, AssetError

DIGESTS = Path(__file__).parent / "upstream" / "digests.txt"
# Some copies of People's Daily leave the test days out. Nothing here uses them.
TEST_DAYS = re.compile(rb"199801(29|30|31)-")
# Their reader takes every file that it finds, so one too many changes the models.
WIKIS = "kowiki", "enwiki"
# How many problems to print for each remedy
SHOWN = 8


class Expected(NamedTuple):
    """A file under assets, or a wildcard pattern for several, and its digest."""

    name: str
    digest: str
    may_differ: bool

    def find(self) -> list[Path]:
        """List the files that exist, in the same order on every system."""
        return sorted(ASSETS.glob(self.name), key=Path.as_posix)


def read_expected(names: list[str]) -> list[Expected]:
    """Read the digests of the named folders and files, or all of them if none is named."""
    lines = DIGESTS.read_text(encoding="utf-8").splitlines()
    rows = [line.split() for line in lines if line and not line.startswith("#")]
    every = [Expected(name, value, bool(flag)) for name, value, *flag in rows]
    chosen = []
    for name in names:
        found = [one for one in every if Path(one.name).is_relative_to(name)]
        if not found:
            known = ", ".join(sorted({one.name.partition("/")[0] for one in every}))
            sys.exit(f"There is no corpus called {name}. Choose from {known}.")
        chosen += found
    return chosen or every


def digest(paths: list[Path]) -> str:
    """Hash the files' text, without line ends and spacing, which differ between copies."""
    lines = (b" ".join(line.split()) for path in paths for line in path.read_bytes().splitlines())
    kept = b"\n".join(line for line in lines if line and not TEST_DAYS.match(line))
    return hashlib.sha256(kept).hexdigest()[:16]


def check(expected: Expected) -> None:
    """Make a file if it is absent, and raise AssetError if it is then missing or wrong."""
    path, recipe = ASSETS / expected.name, find_recipe(expected.name)
    if recipe and not expected.find():
        recipe.run()
        if not expected.find():
            raise AssetError(f"{recipe.source} does not give {path}.", recipe.source.remedy)
    if not expected.find():
        raise AssetError(f"{path} is missing.", DOWNLOAD)
    found = digest(expected.find())
    if found == expected.digest:
        return
    if expected.may_differ:
        print(f"{path} is not the copy that the docs' figures come from, so yours may differ.")
        return
    problem = f"{path} has the digest {found}, not {expected.digest}."
    if not recipe:
        raise AssetError(problem, DOWNLOAD_AGAIN)
    remedy = f"Move the wrong files out of {ASSETS}, and the next run makes them afresh."
    raise AssetError(f"{problem} Its source: {recipe.source}.", remedy)


def find_problems(wanted: list[Expected]) -> Iterator[AssetError]:
    """Check every file, and yield all that is wrong instead of stopping at the first."""
    for expected in wanted:
        try:
            check(expected)
        except AssetError as error:
            yield error
    listed = {ASSETS / one.name for one in read_expected([])}
    for folder in WIKIS:
        if any(one.name.startswith(f"{folder}/") for one in wanted):
            for path in sorted(set((ASSETS / folder).rglob("wiki_*")) - listed):
                yield AssetError(
                    f"{path} is not one of the files that the models are built from.",
                    f"Move the other files out of {ASSETS}.",
                )


def main(names: list[str]) -> None:
    """Exit with each problem and its remedy, if there are any."""
    by_remedy: dict[str, list[str]] = defaultdict(list)
    for error in find_problems(read_expected(names)):
        if error.problem not in by_remedy[error.remedy]:
            by_remedy[error.remedy].append(error.problem)
    lines = []
    for remedy, problems in by_remedy.items():
        more = [f"... and {len(problems) - SHOWN} more."] if len(problems) > SHOWN else []
        lines += [*problems[:SHOWN], *more, remedy]
    if lines:
        sys.exit("\n".join([*lines, "assets/README.md describes the corpora."]))


if __name__ == "__main__":
    main(sys.argv[1:])
