"""A live stream that a program drives block by block."""

from __future__ import annotations

from typing import Iterable

import numpy as np
from numpy.typing import ArrayLike

from ._audio import Layouts, Yaw, push, whole_rate
from ._call import Call, Channels, Floats, texts_of, words_of
from ._results import Answer


class Tracker:
    """Follows the targets in a live stream, as Java's Tracker does. It is for one thread.

    With ``extract`` it also keeps the followed source's sound for ``sound``, or with ``all`` each
    source's for ``sounds``.
    """

    def __init__(
        self,
        rate: int,
        *,
        all: bool = False,
        extract: bool = False,
        channels: Channels = None,
        **settings: object,
    ) -> None:
        self._rate = whole_rate(rate)
        self._heard = 0
        self._layouts = Layouts()
        self._call = Call(channels, settings)
        try:
            sound = ("sounds" if all else "sound") if extract else ""
            self._call.ask("listen", self._rate, "live", "own", "all" if all else "", sound)
        except BaseException:
            self.close()
            raise

    def __enter__(self) -> Tracker:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def push(self, block: ArrayLike, yaw: Yaw = 0) -> list[Answer]:
        """Takes a block heard with the head turned left by ``yaw``, and returns the new answers."""
        if not np.size(block):
            return []
        rows = self._layouts.rows(block)
        lines = push(self._call, rows, self._rate, yaw, self._heard)
        self._heard += rows.shape[1]
        return _answers(lines)

    @property
    def delay(self) -> int:
        """By how many samples the extracted sound trails its input."""
        return int(self._call.ask("delay")[0])

    def sound(self) -> Floats:
        """Returns the followed source since the last call, with a row for each sample pushed."""
        return self._call.take_ears("sound").T

    def sounds(self) -> dict[int, Floats]:
        """Does the same for each source, by its number. A new one starts with the time before."""
        numbers = sorted(int(name[len("sound"):]) for name in self._call.names() - {"sound"})
        return {number: self._call.take_ears(f"sound{number}").T for number in numbers}

    def skip(self, seconds: float) -> list[Answer]:
        """Passes over seconds in which nothing was recorded, so that later times stay right."""
        lines = self._call.ask("skip", float(seconds))
        self._heard += round(seconds * self._rate)
        return _answers(lines)

    def expect(self, azimuths: Iterable[float], spread: float = 10) -> None:
        """Says where the targets are likely from now on. With no azimuth the setting counts."""
        self._call.ask("expect", float(spread), *map(float, azimuths))

    def set(self, **settings: object) -> None:
        """Changes settings while the stream runs. None takes one back to the preset's."""
        target = settings.pop("target", ())
        if "follow" in settings:
            settings["tracker__follow"] = settings.pop("follow")
        for key in (key for key, value in settings.items() if value is None):
            self._call.ask("unset", key.replace("__", "."))
        self._call.ask("set", *words_of(settings))
        if target is None:
            self._call.ask("unset", "target")
        elif target:
            self._call.ask("targets", *texts_of(target))

    def finish(self) -> list[Answer]:
        """Ends the stream, and returns the answers that resampling still held back."""
        return _answers(self._call.ask("finish"))

    def close(self) -> None:
        """Ends the stream with no more answers."""
        self._call.close()


def _answers(lines: list[str]) -> list[Answer]:
    return [Answer._of(line) for line in lines]
