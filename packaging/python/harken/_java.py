"""Starts Java, and carries settings, samples, warnings and errors across."""

from __future__ import annotations

import os
import threading
import warnings
import weakref
from contextlib import contextmanager
from functools import lru_cache
from pathlib import Path
from typing import Any, Iterator, Mapping

import jpype
import numpy as np
from numpy.typing import ArrayLike

from ._results import HarkenError, HarkenWarning, SettingError

_JARS = Path(__file__).parent / "jars"
_OPTIONS = ["--add-modules=jdk.incubator.vector"]
_NEEDS_JAVA = "Harken needs Java 17 or later; install it, or set JAVA_HOME"
_MOST_CHANNELS = 256
_starting = threading.Lock()


@lru_cache(maxsize=None)
def java(name: str) -> Any:
    """Returns a Java class, and starts the JVM if it must."""
    try:
        with _starting:
            if not jpype.isJVMStarted():
                options = _OPTIONS + os.environ.get("JAVA_OPTS", "").split()
                jpype.startJVM(*options, classpath=_jars() + _jpypes_jar(), interrupt=False)
            else:
                _join_running_jvm()
        return jpype.JClass(name)
    except Exception as error:
        raise HarkenError(f"{_NEEDS_JAVA} ({error})") from None


def _jars() -> list[str]:
    return sorted(map(str, _JARS.glob("*.jar")))


def _jpypes_jar() -> list[str]:
    """Debian moves JPype's own jar to where JPype does not look."""
    in_place = Path(jpype.__file__).parents[1] / "org.jpype.jar"
    return [] if in_place.exists() else ["/usr/share/java/org.jpype.jar"]


@lru_cache(maxsize=None)
def _join_running_jvm() -> None:
    for jar in _jars():
        jpype.addClassPath(jar)


@contextmanager
def reporting(bridge: Any = None) -> Iterator[None]:
    """Turns Java's errors, and the warnings that a bridge has gathered, into Python's."""
    errors = java("org.harken.api.HarkenException")
    try:
        yield
    except errors as error:
        is_setting = isinstance(error, java("org.harken.api.SettingException"))
        raise (SettingError if is_setting else HarkenError)(str(error.getMessage())) from None
    finally:
        for warning in bridge.warnings() if bridge else ():
            warnings.warn(str(warning), HarkenWarning, stacklevel=4)


def new_bridge(channels: tuple[int, int] | None) -> Any:
    with reporting():
        return java("org.harken.cli.Bridge")(",".join(map(str, channels or ())))


def builder(bridge: Any, settings: Mapping[str, object]) -> Any:
    rest = dict(settings)
    made = bridge.builder(str(rest.pop("plugins", "")))
    made.config(str(rest.pop("config", "default")))
    for target in _each(rest.pop("target", ())):
        made.target(target)
    for key, value in rest.items():
        made.set(key.replace("__", "."), ", ".join(_each(value)))
    return made


class Pipeline:
    """A Harken, which is closed when neither the cache nor a call holds this any more."""

    def __init__(self, harken: Any) -> None:
        self.harken = harken
        weakref.finalize(self, harken.close).atexit = False


def pipeline(settings: Mapping[str, object]) -> Pipeline:
    """Returns a pipeline, which is kept while the settings and their files stay the same."""
    texts = tuple((key, _each(value)) for key, value in settings.items() if value is not None)
    named = [text for _, each in texts for text in each]
    for config in filter(os.path.isfile, dict(texts).get("config", ())):
        with reporting():
            named += map(str, new_bridge(None).values(config))
    files = [os.stat(text) for text in named if os.path.isfile(text)]
    return _pipeline(texts, tuple((file.st_mtime_ns, file.st_ino) for file in files))


@lru_cache(maxsize=8)
def _pipeline(texts: tuple[tuple[str, tuple[str, ...]], ...], _stamps: object) -> Pipeline:
    bridge = new_bridge(None)
    with reporting(bridge):
        settings = {key: each[0] if len(each) == 1 else each for key, each in texts}
        return Pipeline(builder(bridge, settings).build())


def _each(value: object) -> tuple[str, ...]:
    values = value if isinstance(value, (list, tuple)) else [value]
    # Java's working folder is fixed when it starts, so paths are made whole here.
    return tuple(os.path.abspath(text) if _is_path(text) else text for text in map(str, values))


def _is_path(text: str) -> bool:
    return os.path.exists(text) and (os.sep in text or "." in text)


def channels_of(samples: ArrayLike) -> Any:
    """Returns a Java float[channel][time], from soundfile's layout or librosa's."""
    rows = _floats(samples)
    return _to_java(rows.T if _is_time_first(*rows.shape) else rows)


def live_channels(blocks: Iterator[ArrayLike]) -> Iterator[Any]:
    """Does the same for a stream, in which a block may be empty or shorter than it is wide."""
    channel_axis, count = 0, 0
    for rows in (_floats(block) for block in blocks if np.size(block)):
        if rows.shape[channel_axis] != count:
            channel_axis = int(_is_time_first(*rows.shape))
            count = rows.shape[channel_axis]
        yield _to_java(rows.T if channel_axis else rows)


def _floats(samples: ArrayLike) -> Any:
    array = np.asarray(samples)
    if array.dtype.kind not in "iuf" or array.ndim not in (1, 2) or array.size == 0:
        raise HarkenError(f"audio is an array of samples, not {array.dtype} {array.shape}")
    if array.dtype.kind != "f":
        if array.dtype.itemsize > 4:
            raise HarkenError("64-bit integers have no known full scale; give int16 or floats")
        half = 2.0 ** (8 * array.dtype.itemsize - 1)
        array = array / half - (array.dtype.kind == "u")
    return np.atleast_2d(array)


def _to_java(rows: Any) -> Any:
    return jpype.JArray.of(np.ascontiguousarray(rows, dtype=np.float32))


def _is_time_first(rows: int, columns: int) -> bool:
    """The shorter axis is the channels', except in a live block of a single sample."""
    return columns == 2 or (columns <= min(rows, _MOST_CHANNELS) and (rows, columns) != (2, 1))
