"""Says where one chosen sound in a two-ear recording comes from.

Audio is a path, or an array with its sample rate. Other keywords are the command's settings, such
as ``config="paper"``, ``target="alice.safetensors"`` or ``fusion__bias=-1`` for ``fusion.bias``.
"""

from ._calls import (
    diarise,
    extract,
    extract_all,
    extract_speakers,
    features,
    layout,
    locate,
    locate_all,
    plugins,
    track,
)
from ._fitting import calibrate, enrol
from ._results import (
    Answer,
    Calibration,
    Features,
    HarkenError,
    HarkenWarning,
    Layout,
    Peak,
    SettingError,
    Sound,
    Turn,
)
from ._tracker import Tracker

__all__ = [
    "Answer",
    "Calibration",
    "Features",
    "HarkenError",
    "HarkenWarning",
    "Layout",
    "Peak",
    "SettingError",
    "Sound",
    "Tracker",
    "Turn",
    "calibrate",
    "diarise",
    "enrol",
    "extract",
    "extract_all",
    "extract_speakers",
    "features",
    "layout",
    "locate",
    "locate_all",
    "plugins",
    "track",
]
