"""Takes audio as users have it, and gives it as rows of channels."""

from __future__ import annotations

import os
from typing import Any, Callable, Iterator, Sequence, Union

import numpy as np
from numpy.typing import ArrayLike

from ._call import Call, Floats
from ._results import HarkenError

File = Union[str, "os.PathLike[str]"]
Audio = Union[File, Sequence[File], ArrayLike]
Yaw = Union[float, Callable[[float], float]]

_MOST_CHANNELS = 256
_YAWS_PER_SECOND = 100


def files_of(audio: object) -> list[str]:
    """Returns the whole paths of one file or of a list of them, and none for an array."""
    items = audio if isinstance(audio, (list, tuple)) else [audio]
    are_files = all(isinstance(item, (str, os.PathLike)) for item in items)
    return [os.path.abspath(item) for item in items] if are_files else []


def whole_rate(rate: Any) -> int:
    """Takes any number, also an array of one as np.load and loadmat give it."""
    if rate is None:
        raise HarkenError("an array needs its sample rate, as in locate(samples, 48000)")
    try:
        return round(float(np.asarray(rate).item()))
    except (TypeError, ValueError, OverflowError):
        raise HarkenError(f"a sample rate is one number in Hz, not {rate!r}") from None


class Layouts:
    """Tells soundfile's layout from librosa's, in blocks that may be shorter than they are wide."""

    def __init__(self) -> None:
        self._channel_axis, self._count = 0, 0

    def rows(self, samples: Any) -> Floats:
        array = _floats(samples)
        if array.shape[self._channel_axis] != self._count:
            self._channel_axis = int(_is_time_first(*array.shape))
            self._count = array.shape[self._channel_axis]
        return np.asarray(array.T if self._channel_axis else array, np.float32)


class Recording:
    """A file, the parts of one, or an array, to be played into a call."""

    def __init__(self, call: Call, audio: Audio, rate: int | None) -> None:
        files = files_of(audio)
        self._call = call
        self._rows = None if files else Layouts().rows(audio)
        self._is_cut_short = "false"
        self.rate = int(call.ask("open", *files)[0]) if files else whole_rate(rate)

    def play(self, yaw: Yaw) -> Iterator[str]:
        """Yields the lines of the answers as they come, and ends the stream."""
        heard = 0
        for rows, gap in self._blocks():
            yield from push(self._call, rows, self.rate, yaw, heard)
            if gap:
                yield from self._call.ask("skip", gap)
            heard += rows.shape[1] + round(gap * self.rate)
        yield from self._call.ask("finish", self._is_cut_short)

    def _blocks(self) -> Iterator[tuple[Floats, float]]:
        """Yields a second or less at a time, with the seconds of any gap after it."""
        if self._rows is not None:
            for start in range(0, self._rows.shape[1], self.rate):
                yield self._rows[:, start:start + self.rate], 0
            return
        while True:
            gap, self._is_cut_short = self._call.ask("read")
            rows = self._call.take_ears("block")
            if not rows.size:
                return
            yield rows, float(gap)


def push(call: Call, rows: Floats, rate: int, yaw: Yaw, heard: int) -> list[str]:
    """Pushes a block that starts at some sample. A yaw that is a function is read every 10 ms."""
    if not callable(yaw):
        return call.ask("push", _degrees(yaw), channels=rows)
    lines: list[str] = []
    size = rate // _YAWS_PER_SECOND
    for pose in range(heard // size, (heard + rows.shape[1] - 1) // size + 1):
        part = rows[:, max(0, pose * size - heard):(pose + 1) * size - heard]
        lines += call.ask("push", _degrees(yaw((pose + 0.5) * size / rate)), channels=part)
    return lines


def _degrees(yaw: float) -> float:
    if np.ndim(yaw) or not np.isfinite(yaw):
        raise HarkenError(f"a yaw is one number of degrees, or a function of seconds, not {yaw!r}")
    return float(yaw)


def _floats(samples: Any) -> Any:
    array = np.asarray(samples)
    if array.dtype.kind not in "iuf" or array.ndim not in (1, 2) or array.size == 0:
        raise HarkenError(f"audio is an array of samples, not {array.dtype} {array.shape}")
    if array.dtype.kind != "f":
        if array.dtype.itemsize > 4:
            raise HarkenError("64-bit integers have no known full scale; give int16 or floats")
        half = 2.0 ** (8 * array.dtype.itemsize - 1)
        array = array / half - (array.dtype.kind == "u")
    return np.atleast_2d(array)


def _is_time_first(rows: int, columns: int) -> bool:
    """The shorter axis is the channels', except in a live block of a single sample."""
    return columns == 2 or (columns <= min(rows, _MOST_CHANNELS) and (rows, columns) != (2, 1))
