"""Says where one chosen sound in a two-ear recording comes from.

Audio is a path, or an array with its sample rate. Other keywords are the command's settings, such
as ``config="paper"``, ``target="alice.safetensors"`` or ``fusion__bias=-1`` for ``fusion.bias``.
"""

from ._calls import enrol, features, locate, locate_all, track
from ._results import Answer, Features, HarkenError, HarkenWarning, Peak, SettingError

__all__ = [
    "Answer",
    "Features",
    "HarkenError",
    "HarkenWarning",
    "Peak",
    "SettingError",
    "enrol",
    "features",
    "locate",
    "locate_all",
    "track",
]
