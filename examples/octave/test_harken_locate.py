import os
import shutil
import subprocess
from pathlib import Path

import pytest

HERE = Path(__file__).resolve().parent
ROOT = HERE.parents[1]
SCRIPT = f"""
javaaddpath(glob('{ROOT}/cli/target/lib/*.jar'){{:}});
addpath('{HERE}');
[ears, rate] = audioread('{ROOT}/cli/src/main/resources/org/harken/cli/demo.wav');
[azimuth, confidence, posteriors] = harken_locate(ears, rate);
[~, peak] = max(posteriors);
printf('%g ', azimuth, confidence > 0.5, numel(posteriors), 5 * (peak - 1));
printf('%g ', harken_locate(ears, rate, 'target', 'anything', 'expect', '-60:-30'));
printf('%g ', harken_locate(0 * ears, rate));
"""


@pytest.mark.skipif(not shutil.which("octave-cli"), reason="needs Octave")
def test_octave_locates_the_demo():
    home = os.environ.get("JAVA_HOME") or str(Path(shutil.which("java")).resolve().parents[1])
    call = ["octave-cli", "--norc", "--eval", SCRIPT]
    env = {**os.environ, "JAVA_HOME": home}
    run = subprocess.run(call, env=env, capture_output=True, text=True)
    assert run.stdout.split() == ["30", "1", "72", "30", "-45", "NaN"], run.stderr
