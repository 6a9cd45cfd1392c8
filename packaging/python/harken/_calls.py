"""The functions that listen. Java does all the work."""

from __future__ import annotations

import json
from typing import Any, Iterable, Iterator

import numpy as np

from ._audio import Audio, Recording, Yaw, whole_rate
from ._call import Call, Channels
from ._results import Answer, Features, Layout, Sound, Turn
from ._tracker import Tracker


def locate(
    audio: Audio,
    rate: int | None = None,
    *,
    channels: Channels = None,
    yaw: Yaw = 0,
    **settings: object,
) -> Answer:
    """Returns where the target is. ``channels`` names the ears among more, counted from 1."""
    with Call(channels, settings) as call:
        return list(_hear(call, Recording(call, audio, rate), yaw))[0]


def locate_all(
    audio: Audio,
    rate: int | None = None,
    *,
    channels: Channels = None,
    yaw: Yaw = 0,
    **settings: object,
) -> list[Answer]:
    """Returns an answer for every source of each target, as ``locate --all`` does."""
    with Call(channels, settings) as call:
        return list(_hear(call, Recording(call, audio, rate), yaw, "all"))


def track(
    audio: Audio | Iterator[Any],
    rate: int | None = None,
    *,
    all: bool = False,
    channels: Channels = None,
    yaw: Yaw = 0,
    **settings: object,
) -> Iterator[Answer]:
    """Yields the answers of each 100 ms. Live audio is an iterator of arrays or (array, yaw)."""
    if isinstance(audio, Iterator):
        hertz = whole_rate(rate)
        with Tracker(hertz, all=all, extract=False, channels=channels, **settings) as tracker:
            for block in audio:
                has_yaw = isinstance(block, tuple) and len(block) == 2 and np.ndim(block[1]) == 0
                yield from tracker.push(*block) if has_yaw else tracker.push(block, yaw)
            yield from tracker.finish()
    else:
        with Call(channels, settings) as call:
            yield from _hear(call, Recording(call, audio, rate), yaw, "live", "all" if all else "")


def extract(
    audio: Audio,
    rate: int | None = None,
    *,
    channels: Channels = None,
    yaw: Yaw = 0,
    **settings: object,
) -> Sound:
    """Returns both ears of the source that the answer names, at the recording's own rate."""
    with Call(channels, settings) as call:
        recording = Recording(call, audio, rate)
        list(_hear(call, recording, yaw, "sound"))
        return Sound(call.take_ears("sound").T, recording.rate)


def extract_all(
    audio: Audio,
    rate: int | None = None,
    *,
    channels: Channels = None,
    yaw: Yaw = 0,
    **settings: object,
) -> list[tuple[Answer, Sound]]:
    """Returns each source of the target, with its own sound."""
    with Call(channels, settings) as call:
        recording = Recording(call, audio, rate)
        answers = list(_hear(call, recording, yaw, "all", "sounds"))
        return [
            (answer, Sound(call.take_ears(f"sound{answer.source}").T, recording.rate))
            for answer in answers
            if answer.source and answer.target == answers[0].target
        ]


def diarise(
    audio: Audio,
    rate: int | None = None,
    *,
    speakers: int | None = None,
    channels: Channels = None,
    yaw: Yaw = 0,
    **settings: object,
) -> list[Turn]:
    """Returns who spoke when and from where. ``voices`` lists enrolled people to know by name."""
    with Call(channels, settings) as call:
        recording = Recording(call, audio, rate)
        call.ask("listen", recording.rate, "turns")
        if speakers is not None:
            call.ask("speakers", int(speakers))
        return [Turn._of(line) for line in recording.play(yaw)]


def extract_speakers(
    audio: Audio,
    turns: Iterable[Turn],
    rate: int | None = None,
    *,
    channels: Channels = None,
    yaw: Yaw = 0,
    **settings: object,
) -> dict[str, Sound]:
    """Returns the sound of each speaker of some turns, which ``diarise`` found in this audio."""
    rows = [(turn.speaker, turn.start, turn.end, turn.room_azimuth) for turn in turns]
    with Call(channels, settings) as call:
        recording = Recording(call, audio, rate)
        call.ask("listen", recording.rate)
        call.ask("extract-speakers", *(word for row in rows for word in row))
        list(recording.play(yaw))
        names = dict.fromkeys(row[0] for row in rows)
        return {name: Sound(call.take_ears(f"sound{name}").T, recording.rate) for name in names}


def features(
    audio: Audio, rate: int | None = None, *, channels: Channels = None, **settings: object
) -> Features:
    """Returns each stage's output."""
    with Call(channels, settings) as call:
        list(_hear(call, Recording(call, audio, rate), 0, "features"))
        shape = Layout._of(call.ask("layout")[0])
        bands = len(shape.centres)
        return Features(
            call.take("cues").reshape(-1, bands, shape.cues),
            call.take("ratemap").reshape(-1, bands),
            np.exp(call.take("log-posteriors")).reshape(-1, bands, shape.azimuths),
            call.take("weights").reshape(-1, bands),
        )


def layout(**settings: object) -> Layout:
    """Returns the bands, frames, cues and azimuths that some settings give."""
    with Call(None, settings) as call:
        return Layout._of(call.ask("layout")[0])


def plugins(**settings: object) -> list[dict[str, Any]]:
    """Returns the plugins that settings can choose, as ``harken plugins --format json`` does."""
    with Call(None, settings) as call:
        return [json.loads(line) for line in call.ask("plugins")]


def _hear(call: Call, recording: Recording, yaw: Yaw, *wishes: str) -> Iterator[Answer]:
    call.ask("listen", recording.rate, *wishes)
    return map(Answer._of, recording.play(yaw))
