"""The one format for saved models: a `.npz` archive of plain arrays with a JSON header."""

import io
import json
import zipfile
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from ..models import State
from .versions import FORMAT_VERSION, upgrade

MODEL_FILE = "model.npz"
_HEADER = "header.json"


def pack(state: Mapping[str, Any]) -> bytes:
    """Serialize a state as an archive. Equal states give equal bytes."""
    arrays = {name: value for name, value in state.items() if isinstance(value, np.ndarray)}
    values = {name: value for name, value in state.items() if name not in arrays}
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        header = json.dumps({"format": FORMAT_VERSION, "values": values}, sort_keys=True)
        archive.writestr(zipfile.ZipInfo(_HEADER), header, zipfile.ZIP_DEFLATED)
        for name, array in sorted(arrays.items()):
            member = io.BytesIO()
            np.save(member, array, allow_pickle=False)
            info = zipfile.ZipInfo(f"{name}.npy")
            archive.writestr(info, member.getvalue(), zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def unpack(data: bytes) -> State:
    """Read an archive of any format version as a current state.

    Its checksums catch a file that was cut off or changed, which raises a ValueError.
    """
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            header = json.loads(archive.read(_HEADER))
            version, state = header["format"], dict(header["values"])
            for name in archive.namelist():
                if name != _HEADER:
                    member = io.BytesIO(archive.read(name))
                    state[name.removesuffix(".npy")] = np.load(member, allow_pickle=False)
    except Exception as error:  # zipfile, zlib, json and NumPy each raise several kinds.
        raise ValueError(f"it is cut off or damaged ({error})") from None
    return upgrade(state, version)


def get_array(state: State, name: str, dtype: DTypeLike, *shape: int | None) -> NDArray[Any]:
    """Return a state's array, after checking its type and its shape, where None is any size."""
    array = state.get(name)
    if not isinstance(array, np.ndarray):
        raise ValueError(f"the array '{name}' is missing")
    if (
        array.dtype != dtype
        or array.ndim != len(shape)
        or any(size not in (None, found) for size, found in zip(shape, array.shape, strict=True))
    ):
        raise ValueError(
            f"the array '{name}' is {array.dtype} of shape {array.shape}, not "
            f"{np.dtype(dtype)} of shape {shape}"
        )
    if array.dtype.kind == "f" and np.isnan(array).any():
        raise ValueError(f"the array '{name}' holds NaN")
    return np.ascontiguousarray(array)


def pack_integers(values: ArrayLike) -> NDArray[np.uint8]:
    """Split 32-bit integers into a row for each byte, in which form they compress well."""
    return np.asarray(values).astype("<i4").view(np.uint8).reshape(-1, 4).T.copy()


def get_integers(
    state: State, name: str, count: int | None, lowest: int = -(2**31), limit: int = 2**31
) -> NDArray[np.int32]:
    """Return what `pack_integers` stored, after checking its count and its range."""
    values = get_array(state, name, np.uint8, 4, count).T.copy().view("<i4").ravel()
    if len(values) and not lowest <= int(values.min()) <= int(values.max()) < limit:
        raise ValueError(f"the array '{name}' has a value outside {lowest} to {limit - 1}")
    return values


def get_strings(state: State, name: str) -> list[str]:
    """Return a state's list of strings, after checking that none is empty."""
    strings = state.get(name)
    if not isinstance(strings, list) or not all(isinstance(one, str) and one for one in strings):
        raise ValueError(f"'{name}' is not a list of names")
    return strings


def get_mapping(state: State, name: str) -> dict[str, str]:
    """Return a state's dict, after checking that its values are strings."""
    mapping = state.get(name)
    if not isinstance(mapping, dict) or not all(isinstance(one, str) for one in mapping.values()):
        raise ValueError(f"'{name}' is not a table of names")
    return mapping


def pack_words(words: Iterable[str]) -> NDArray[np.uint8]:
    """Store words as UTF-8, with a NUL after each."""
    text = "".join([word + "\0" for word in words])
    return np.frombuffer(text.encode("utf-8", "surrogatepass"), dtype=np.uint8)


def get_words(state: State, name: str) -> str:
    """Return what `pack_words` stored as one string, with a NUL after each word."""
    return get_array(state, name, np.uint8, None).tobytes().decode("utf-8", "surrogatepass")


def nest(name: str, part: State) -> State:
    """Prefix the keys of a part's state, so that they can stand beside those of the whole."""
    return {f"{name}/{key}": value for key, value in part.items()}


def unnest(state: State, name: str) -> State:
    """Return the part of a state that `nest` put under this name."""
    prefix = f"{name}/"
    return {
        key.removeprefix(prefix): value for key, value in state.items() if key.startswith(prefix)
    }
