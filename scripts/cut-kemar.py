#!/usr/bin/env python3
"""Cuts the horizontal plane from the MIT KEMAR head in Debian's libmysofa1, for `harken enrol`.

Needs the packages libmysofa1 and python3-h5py.
"""
from pathlib import Path

import h5py
import numpy

SOURCE = "/usr/share/libmysofa/MIT_KEMAR_normal_pinna.sofa"
RESOURCES = Path(__file__).parents[1] / "platform/acoustics/src/main/resources"
OUT = RESOURCES / "org/harken/acoustics/kemar.sofa"
TAPS = 256  # 5.8 ms
CREDIT = (
    "Copyright 1994 MIT Media Laboratory. "
    "Free for any use that cites Bill Gardner and Keith Martin."
)

with h5py.File(SOURCE) as whole, h5py.File(OUT, "w") as cut:
    level = numpy.flatnonzero(whole["SourcePosition"][:, 1] == 0)
    for name in ("Conventions", "Version", "SOFAConventions", "SOFAConventionsVersion", "DataType"):
        cut.attrs[name] = numpy.bytes_(whole.attrs[name])
    cut.attrs["License"] = numpy.bytes_(CREDIT)
    cut["Data.IR"] = whole["Data.IR"][level, :, :TAPS].astype("f4")
    cut["Data.SamplingRate"] = whole["Data.SamplingRate"][:]
    cut["Data.Delay"] = whole["Data.Delay"][:]
    cut["SourcePosition"] = whole["SourcePosition"][level]
    for name in ("Type", "Units"):
        cut["SourcePosition"].attrs[name] = numpy.bytes_(whole["SourcePosition"].attrs[name])
