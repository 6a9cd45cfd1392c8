import os
import subprocess
from pathlib import Path

import pytest

HERE = Path(__file__).resolve().parent
HARKEN = HERE.parents[1] / "harken"
DEMO = HERE.parents[1] / "cli/src/main/resources/org/harken/cli/demo.wav"

VECTORS = "--add-modules=jdk.incubator.vector -XX:TieredStopAtLevel=4"

# It notes its files, and the first job is cut off after one of the two lines of its third.
DYING = f"""#!/bin/sh
printf '%s\\n' "$@" | grep wav >>heard
[ -e died ] && exec "{HARKEN}" "$@"
touch died
"{HARKEN}" "$@" | awk 'NR <= 5; NR == 6 {{ printf "%s", substr($0, 1, TORN) }}'
"""


@pytest.mark.parametrize("torn", ["0", "30"])
def test_a_killed_job_resumes_and_the_merge_equals_one_process(tmp_path, torn):
    names = ["a.wav", "b c.wav", '"$(d)".wav', "-e.wav", "bad.wav", "f.wav"]
    for name in names:
        (tmp_path / name).write_bytes(b"RIFF" if name == "bad.wav" else DEMO.read_bytes())
    (tmp_path / "list").write_text("\n".join([*names, "a.wav"]))
    (tmp_path / "dying").write_text(DYING.replace("TORN", torn))
    (tmp_path / "dying").chmod(0o755)
    options = ["--target", "speech", "--target", "alarm"]
    env = {**os.environ, "HARKEN": "./dying", "FILES_PER_JOB": "4", "JAVA_OPTS": VECTORS}

    def run(*call):
        return subprocess.run(call, cwd=tmp_path, env=env, capture_output=True, text=True)

    many = [HERE / "locate-many", "parallel", "list", "work"]
    assert [run(*many, *options).returncode for _ in range(3)] == [3, 1, 1]
    assert "other files or options" in run(*many).stderr
    assert "every job would write" in run(*many, "--report=a.html").stderr

    alone = run(HARKEN, "locate", "--format", "json", *options, "--", *names).stdout
    assert (tmp_path / "work/answers.jsonl").read_text() == alone
    assert (tmp_path / "work/failed.jsonl").read_text().startswith('{"file":"bad.wav","error"')
    assert (tmp_path / "heard").read_text().splitlines() == names + names[2:4]
