"""What the calls return and raise."""

from __future__ import annotations

import json
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray


class HarkenError(Exception):
    """Bad input, or no Java to run on. The message says what to do."""


class SettingError(HarkenError, ValueError):
    """A wrong name or value among the settings."""


class HarkenWarning(UserWarning):
    """A fault in the audio that Harken got past."""


@dataclass(frozen=True)
class Peak:
    """A direction that stands out."""

    azimuth: float
    probability: float


@dataclass(frozen=True)
class Answer:
    """The fields of the command's JSON. ``azimuth`` is None if the target is absent.

    ``belief`` is the whole distribution: with the presets, item i is the chance of 5 * i degrees.
    """

    target: str
    time: float
    azimuth: float | None
    confidence: float
    present: bool
    sources: tuple[Peak, ...]
    source: int | None = None
    warnings: tuple[str, ...] = ()
    room_azimuth: float | None = None
    belief: tuple[float, ...] = field(default=(), repr=False, compare=False)
    name: str | None = None
    speaking: bool | None = None
    since: float | None = None

    @classmethod
    def _of(cls, line: object) -> Answer:
        fields = json.loads(str(line))
        fields["sources"] = tuple(Peak(**peak) for peak in fields["sources"])
        fields["warnings"] = tuple(fields.get("warnings", ()))
        fields["room_azimuth"] = fields.pop("roomAzimuth")
        fields["belief"] = tuple(fields["belief"])
        return cls(**fields)


@dataclass(frozen=True)
class Turn:
    """A stretch in which one person speaks. Times are in seconds."""

    speaker: str
    start: float
    end: float
    azimuth: float
    room_azimuth: float

    @classmethod
    def _of(cls, line: str) -> Turn:
        fields = json.loads(line)
        fields["room_azimuth"] = fields.pop("roomAzimuth")
        return cls(**fields)


@dataclass(frozen=True)
class Features:
    """The arrays of ``harken features``, each indexed by frame and band first."""

    cues: NDArray[np.float32]
    ratemap: NDArray[np.float32]
    posteriors: NDArray[np.float32]
    weights: NDArray[np.float32]


class Sound(NamedTuple):
    """Two ears, as soundfile reads and writes them: a row for each sample."""

    samples: NDArray[np.float32]
    rate: int


@dataclass(frozen=True)
class Layout:
    """A pipeline's rate, its frames in samples, its bands in Hz, and its numbers of values."""

    rate: int
    frame: int
    hop: int
    centres: tuple[float, ...]
    cues: int
    azimuths: int

    @classmethod
    def _of(cls, line: str) -> Layout:
        fields = json.loads(line)
        fields["centres"] = tuple(fields["centres"])
        return cls(**fields)


@dataclass(frozen=True)
class Calibration:
    """A saved calibration, to be given as ``ears``, and the sentences that say what it found."""

    file: str
    findings: tuple[str, ...]

    def __str__(self) -> str:
        return self.file
