"""One call to Java. Its class org.harken.cli.bridge.Call says what the requests mean."""

from __future__ import annotations

import os
import struct
import sys
import warnings
from collections import defaultdict
from typing import Iterable, Mapping, Optional, Tuple

import numpy as np
from numpy.typing import NDArray

from ._process import connect
from ._results import HarkenError, HarkenWarning, SettingError

Channels = Optional[Tuple[int, int]]
Floats = NDArray[np.float32]


class Call:
    """Hanging up ends it, so Ctrl-C stops the work and Java frees what it held."""

    def __init__(self, channels: Channels, settings: Mapping[str, object]) -> None:
        self._arrays: dict[str, list[Floats]] = defaultdict(list)
        self._connection = connect()
        self._replies = self._connection.makefile("rb")
        self.ask("start", ",".join(map(str, channels or ())), *words_of(settings))

    def __enter__(self) -> Call:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._replies.close()
        self._connection.close()

    def ask(self, *words: object, channels: Iterable[Floats] = ()) -> list[str]:
        """Returns the words of the reply. Its arrays are kept for ``take``."""
        arrays = [_text("") + _count(len(each)) + each.astype(">f4").tobytes() for each in channels]
        texts = [_text("" if word is None else str(word)) for word in words]
        try:
            self._connection.sendall(_list(texts) + _list(arrays))
            status, heard, *reply = [self._read_text() for _ in range(self._read_count())]
            for _ in range(self._read_count()):
                name = self._read_text()
                self._arrays[name].append(np.frombuffer(self._read(4 * self._read_count()), ">f4"))
        except BaseException as error:
            # Half a reply would be taken for the next one.
            self.close()
            if isinstance(error, (ConnectionError, EOFError)):
                raise HarkenError("Java has ended in the middle of a call") from None
            raise
        for warning in filter(None, heard.split("\0")):
            warnings.warn(warning, HarkenWarning, stacklevel=_callers_level())
        if status != "ok":
            raise (SettingError if status == "setting" else HarkenError)(reply[0])
        return reply

    def take(self, name: str) -> Floats:
        """Returns all the arrays of a name since it was last asked for, end to end."""
        return np.concatenate([np.zeros(0, np.float32), *self._arrays.pop(name, [])])

    def take_ears(self, name: str) -> Floats:
        return np.stack([self.take(name + ".left"), self.take(name + ".right")])

    def names(self) -> set[str]:
        """Returns the names of the ears that wait to be taken."""
        return {name.rpartition(".")[0] for name in self._arrays}

    def _read(self, size: int) -> bytes:
        read = self._replies.read(size)
        if len(read) < size:
            raise EOFError
        return read

    def _read_count(self) -> int:
        return int.from_bytes(self._read(4), "big")

    def _read_text(self) -> str:
        return self._read(self._read_count()).decode()


def words_of(settings: Mapping[str, object]) -> list[str]:
    """Returns keywords as keys and values in turn. One that is None is left out."""
    words = []
    for key, value in settings.items():
        values = [] if value is None else texts_of(value)
        if key == "plugins":
            values = [os.path.abspath(folder) for folder in values]
        for text in values if key in ("target", "voices") or not values else [", ".join(values)]:
            words += [key.replace("__", "."), text]
    return words


def texts_of(value: object) -> list[str]:
    """Java's working folder is fixed when it starts, so paths are made whole here."""
    texts = map(str, value if isinstance(value, (list, tuple)) else [value])
    return [os.path.abspath(text) if _is_path(text) else text for text in texts]


def _is_path(text: str) -> bool:
    return os.path.exists(text) and (os.sep in text or "." in text)


def _callers_level() -> int:
    """Returns the stacklevel of the first frame outside this package."""
    level, frame = 1, sys._getframe(1)
    while frame.f_back and frame.f_globals.get("__package__") == __package__:
        level, frame = level + 1, frame.f_back
    return level


def _count(number: int) -> bytes:
    return struct.pack(">i", number)


def _text(text: str) -> bytes:
    encoded = text.encode(errors="surrogateescape")
    return _count(len(encoded)) + encoded


def _list(items: list[bytes]) -> bytes:
    return b"".join([_count(len(items)), *items])
