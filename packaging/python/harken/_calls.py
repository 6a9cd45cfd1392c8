"""The package's functions. Java does all the work."""

from __future__ import annotations

import os
from typing import Any, Iterator, Optional, Tuple, Union

import numpy as np
from numpy.typing import ArrayLike

from ._java import builder, channels_of, java, live_channels, new_bridge, pipeline, reporting
from ._results import Answer, Features, HarkenError

File = Union[str, "os.PathLike[str]"]
Audio = Union[File, ArrayLike]
Channels = Optional[Tuple[int, int]]


def locate(
    audio: Audio, rate: int | None = None, *, channels: Channels = None, **settings: object
) -> Answer:
    """Returns where the target is. ``channels`` names the ears among more, counted from 1."""
    return _located(audio, rate, channels, False, settings)[0]


def locate_all(
    audio: Audio, rate: int | None = None, *, channels: Channels = None, **settings: object
) -> list[Answer]:
    """Returns an answer for every source of each target, as ``locate --all`` does."""
    return _located(audio, rate, channels, True, settings)


def track(
    audio: Audio | Iterator[ArrayLike],
    rate: int | None = None,
    *,
    all: bool = False,
    channels: Channels = None,
    **settings: object,
) -> Iterator[Answer]:
    """Yields the answers of each 100 ms. Live audio is an iterator of arrays."""
    held, bridge = pipeline(settings), new_bridge(channels)
    lines = java("java.util.ArrayList")()
    with reporting(bridge):
        opened = None if isinstance(audio, Iterator) else _open(bridge, audio, rate)
        hertz = opened.rate() if opened else _rate(rate)
        tracker = bridge.tracker(held.harken, hertz, all, lines)
    if isinstance(audio, Iterator):
        blocks: Iterator[Any] = (bridge.ears(each, hertz) for each in live_channels(audio))
    else:
        blocks = _blocks(opened, hertz)
    try:
        ended = False
        while not ended:
            with reporting(bridge):
                block = next(blocks, None)
                ended = block is None
                if ended:
                    tracker.finish()
                elif isinstance(block, float):
                    tracker.skip(block)
                else:
                    tracker.push(block)
            yield from [Answer._of(line) for line in lines]
            lines.clear()
    finally:
        tracker.close()
        if opened:
            opened.close()


def features(
    audio: Audio, rate: int | None = None, *, channels: Channels = None, **settings: object
) -> Features:
    """Returns each stage's output."""
    held, bridge = pipeline(settings), new_bridge(channels)
    with reporting(bridge):
        flat = bridge.features(held.harken, _open(bridge, audio, rate))
    layout = held.harken.layout()
    depths = [(layout.cueCount(),), (), (layout.grid().size(),), ()]
    return Features(
        *(np.array(each).reshape(-1, layout.bands(), *depth) for each, depth in zip(flat, depths))
    )


def enrol(
    audio: Audio,
    rate: int | None = None,
    *,
    out: File,
    kind: str | None = None,
    channels: Channels = None,
    **settings: object,
) -> str:
    """Learns a voice or sound from a file, a folder or an array, and returns a ``target``."""
    bridge = new_bridge(None)
    with reporting(bridge):
        enroller = builder(bridge, settings).enroller()
        if isinstance(audio, (str, os.PathLike)):
            bridge.requireFree(_path(out), _path(audio))
            enroller.add(_path(audio))
        else:
            enroller.add(java("org.harken.Audio").of(channels_of(audio), _rate(rate)))
        if kind is not None:
            enroller.kind(bridge.kind(kind))
        if channels is not None:
            enroller.channels(*channels)
        java("org.harken.ModelFiles").save(enroller.enrol(), _path(out))
    return os.path.abspath(out)


def _located(
    audio: Audio, rate: int | None, channels: Channels, every: bool, settings: dict[str, object]
) -> list[Answer]:
    held, bridge = pipeline(settings), new_bridge(channels)
    with reporting(bridge):
        lines = bridge.locate(held.harken, _open(bridge, audio, rate), every)
    return [Answer._of(line) for line in lines]


def _open(bridge: Any, audio: Audio, rate: int | None) -> Any:
    if isinstance(audio, (str, os.PathLike)):
        return bridge.open(os.path.abspath(audio))
    return bridge.open(channels_of(audio), _rate(rate))


def _blocks(opened: Any, rate: int) -> Iterator[Any]:
    """Yields a second at a time, so that the first answers do not wait for the last.

    A gap in the timestamps is yielded as its seconds.
    """
    while (ears := opened.next().get().orElse(None)) is not None:
        for start in range(0, ears.length(), rate):
            yield ears.slice(start, min(start + rate, ears.length()))
        yield float(opened.gap().getAsDouble())


def _rate(rate: int | None) -> int:
    if rate is None:
        raise HarkenError("an array needs its sample rate, as in locate(samples, 48000)")
    return round(rate)


def _path(file: File) -> Any:
    return java("java.io.File")(os.path.abspath(file)).toPath()
