"""The functions that learn a source or a rig, and write a file."""

from __future__ import annotations

import os
from typing import Iterable

from ._audio import Audio, File, Layouts, files_of, whole_rate
from ._call import Call, Channels, texts_of
from ._results import Calibration


def enrol(
    audio: Audio,
    rate: int | None = None,
    *,
    out: File,
    kind: str | None = None,
    base: File | None = None,
    room: File | None = None,
    seed: int = 1,
    channels: Channels = None,
    **settings: object,
) -> str:
    """Learns a voice or sound from files, a folder or an array, and returns a ``target``."""
    with Call(channels, settings) as call:
        _add(call, audio, rate, None)
        call.ask("enrol", _whole(out), int(seed), kind, base and texts_of(base)[0], _whole(room))
        call.ask("save")
    return os.path.abspath(out)


def calibrate(
    audio: Audio | None = None,
    rate: int | None = None,
    *,
    out: File,
    takes: Iterable[tuple[Audio, float]] = (),
    scenes: File | None = None,
    head: File | None = None,
    seed: int = 1,
    channels: Channels = None,
    **settings: object,
) -> Calibration:
    """Fits Harken to a rig, and returns its ``ears``.

    Give one of: ``takes`` as pairs of audio and azimuth, a table of ``scenes``, a measured
    ``head``, or unlabelled ``audio``, which shows only the wiring.
    """
    with Call(channels, settings) as call:
        if audio is not None:
            _add(call, audio, rate, None)
        for take, azimuth in takes:
            _add(call, take, rate, float(azimuth))
        findings = call.ask("calibrate", _whole(out), int(seed), _whole(scenes), _whole(head))
        call.ask("save")
    return Calibration(os.path.abspath(out), tuple(findings))


def _add(call: Call, audio: Audio, rate: int | None, azimuth: float | None) -> None:
    files = files_of(audio)
    for file in files:
        call.ask("take", file, None, azimuth)
    if not files:
        call.ask("take", None, whole_rate(rate), azimuth, channels=Layouts().rows(audio))


def _whole(file: File | None) -> str | None:
    return None if file is None else os.path.abspath(file)
