"""What the calls return and raise."""

from __future__ import annotations

import json
from dataclasses import dataclass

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
    """The fields of the command's JSON. ``azimuth`` is None if the target is absent."""

    target: str
    time: float
    azimuth: float | None
    confidence: float
    present: bool
    sources: tuple[Peak, ...]
    source: int | None = None
    warnings: tuple[str, ...] = ()

    @classmethod
    def _of(cls, line: object) -> Answer:
        fields = json.loads(str(line))
        fields["sources"] = tuple(Peak(**peak) for peak in fields["sources"])
        fields["warnings"] = tuple(fields.get("warnings", ()))
        return cls(**fields)


@dataclass(frozen=True)
class Features:
    """The arrays of ``harken features``, each indexed by frame and band first."""

    cues: NDArray[np.float32]
    ratemap: NDArray[np.float32]
    posteriors: NDArray[np.float32]
    weights: NDArray[np.float32]
