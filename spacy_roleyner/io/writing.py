"""The one way to write a file: under another name, which takes its place once it is complete."""

import errno
import os
import shutil
import stat
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO
from uuid import uuid4

from .reading import STANDARD_INPUT, describe_path

_NO_ROOM = {getattr(errno, name, None) for name in ("ENOSPC", "EDQUOT", "EFBIG")}
_STDIN, _STDOUT, _STDERR = range(3)


def check_output(path: Path | None, inputs: Iterable[Path | None] = ()) -> None:
    """Raise an error if `path`, or standard output for None, cannot be written or is an input."""
    if path is not None and not path.parent.is_dir():
        raise FileNotFoundError(f"The folder {path.parent} does not exist. Create it first.")
    if (output := _identify(_STDOUT if path is None else path)) is None:
        return
    for one in filter(None, inputs):
        if _identify(_STDIN if one == STANDARD_INPUT else one) == output:
            raise ValueError(
                f"{path or 'Standard output'} is also an input ({describe_path(one)}), which "
                "would be lost. Name another output."
            )


def _identify(file: Path | int) -> tuple[int, int] | None:
    """The device and the inode of a regular file, given by its path or its descriptor."""
    with suppress(OSError):
        if stat.S_ISREG((found := os.stat(file)).st_mode):
            return found.st_dev, found.st_ino
    return None


@contextmanager
def replacing(path: Path, *, folder: bool = False) -> Iterator[Path]:
    """Yield a new, empty file or folder, which becomes `path` when the block ends without error.

    A file that it replaces hands on its permissions, and stays whole if anything fails.
    """
    target = path.resolve()
    if target.exists() and not os.access(target, os.W_OK):
        raise PermissionError(f"{path} is read-only. Make it writable, or name another output.")
    partial = target.with_name(f".{target.name[:50]}.{uuid4().hex[:8]}.partial")
    try:
        _create(partial, target, folder)
        yield partial
        if not folder:
            # Some file systems tell of a full disk only now.
            with partial.open("ab") as file:
                os.fsync(file.fileno())
        partial.replace(target)
    except OSError as error:
        if error.errno not in _NO_ROOM and error.filename != str(partial):
            raise
        remedy = "Free some space" if error.errno in _NO_ROOM else "Check the folder's permissions"
        raise type(error)(
            error.errno,
            f"Cannot write {path}: {error.strerror}. What was there is unchanged. {remedy}, or "
            "name another place.",
        ) from None
    finally:
        with suppress(OSError):
            shutil.rmtree(partial) if folder else partial.unlink()


def _create(partial: Path, target: Path, folder: bool) -> None:
    if folder:
        partial.mkdir()
    elif not target.exists():
        partial.touch(exist_ok=False)
    else:
        old = target.stat()
        partial.touch(0o600, exist_ok=False)
        # Only root may give a file away, and some file systems keep no owners or modes.
        for owner in (-1, old.st_uid) if hasattr(os, "chown") else ():
            with suppress(OSError):
                os.chown(partial, owner, old.st_gid)
        with suppress(OSError):
            partial.chmod(stat.S_IMODE(old.st_mode))


@contextmanager
def open_output(path: Path) -> Iterator[BinaryIO]:
    """Open a file for writing, as `replacing` does. A device, a pipe or a stream is added to."""
    if (descriptor := _find_descriptor(path)) is not None:
        with os.fdopen(os.dup(descriptor), "wb") as file:
            yield file
    elif path.exists() and not path.is_file():
        with path.open("wb") as file:
            yield file
    else:
        with replacing(path) as partial, partial.open("wb") as file:
            yield file


def _find_descriptor(path: Path) -> int | None:
    """The descriptor behind a name such as /dev/stdout, which the shell may have set to append."""
    numbered = path.parent in (Path("/dev/fd"), Path("/proc/self/fd")) and path.name.isdecimal()
    if numbered:
        return int(path.name)
    file = _identify(path)
    return next((one for one in (_STDOUT, _STDERR) if file and file == _identify(one)), None)


def write_file(path: Path, data: bytes) -> None:
    """Write bytes through `open_output`, after creating any folder that is missing."""
    path.parent.mkdir(parents=True, exist_ok=True)
    with open_output(path) as file:
        file.write(data)
