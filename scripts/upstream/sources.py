"""The places that upstream files are read from: downloads and installed packages."""

import json
import re
import tarfile
import zipfile
import zlib
from collections.abc import Iterable
from dataclasses import dataclass
from importlib import metadata
from pathlib import Path
from typing import Any

ASSETS = Path("assets")
DOWNLOAD = "Run `spacy project assets`, with `--extra` for what only the benchmarks read."
DOWNLOAD_AGAIN = f"Move the wrong files out of {ASSETS}. {DOWNLOAD}"
# The contents of files, by their names
Files = dict[str, bytes]
Row = dict[str, Any]


class AssetError(Exception):
    """Something is wrong with a file, and the user can put it right."""

    def __init__(self, problem: str, remedy: str) -> None:
        super().__init__(problem, remedy)
        self.problem, self.remedy = problem, remedy


def select(paths: Iterable[str], pattern: str) -> dict[str, str]:
    """Find the paths whose last parts match a pattern, and name each by the pattern's group.

    The leading folders are ignored, since an archive's top folder is named after its commit.
    """
    matches = ((re.search(f"(?:^|/){pattern}$", path), path) for path in sorted(paths))
    return {match[1]: path for match, path in matches if match and not path.endswith("/")}


def to_json_lines(rows: Iterable[Row]) -> bytes:
    """Encode rows as JSON Lines in UTF-8."""
    return "".join(json.dumps(row, ensure_ascii=False) + "\n" for row in rows).encode()


@dataclass(frozen=True)
class Download:
    """A file that `spacy project assets` puts in the assets folder: an archive, or a plain file."""

    name: str
    remedy = DOWNLOAD_AGAIN

    def __str__(self) -> str:
        return str(ASSETS / self.name)

    def read(self, pattern: str) -> Files:
        """Read the files in it that `select` finds. A plain file counts as holding itself."""
        path = ASSETS / self.name
        if not path.is_file():
            raise AssetError(f"{path} is missing.", DOWNLOAD)
        try:
            if path.suffix == ".zip":
                with zipfile.ZipFile(path) as archive:
                    found = select(archive.namelist(), pattern)
                    return {name: archive.read(member) for name, member in found.items()}
            if path.suffix == ".gz":
                with tarfile.open(path) as tar:
                    found = select((one.name for one in tar if one.isfile()), pattern)
                    return {name: tar.extractfile(member).read() for name, member in found.items()}
        except (zipfile.BadZipFile, tarfile.TarError, zlib.error, EOFError) as error:
            raise AssetError(f"{path} is damaged, or is not an archive.", self.remedy) from error
        return {name: path.read_bytes() for name in select([path.name], pattern)}


@dataclass(frozen=True)
class Package:
    """An installed Python package that ships data. It is never imported."""

    name: str
    remedy = 'Run `pip install -e ".[workflows]"`.'

    def __str__(self) -> str:
        return f"Package {self.name}"

    def read(self, pattern: str) -> Files:
        """Read the files in it that `select` finds."""
        try:
            paths = {path.as_posix(): path for path in metadata.files(self.name) or []}
        except metadata.PackageNotFoundError as error:
            raise AssetError(f"{self} is not installed.", self.remedy) from error
        return {name: paths[path].read_binary() for name, path in select(paths, pattern).items()}
