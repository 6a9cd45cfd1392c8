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


# These two answer at once, and note how they were called.
ECHO = """#!/bin/sh
shift 4
echo $# >>sizes
for file; do
  [ ! -e "dies-at-$file" ] || exit 9
  printf '{"file":"%s","azimuth":0}\\n' "$file"
done
"""
SBATCH = """#!/bin/sh
for task in $(echo "${2#--array=}" | tr , ' '); do
  [ "$task" -lt 3 ] || exit 1
  SLURM_ARRAY_TASK_ID=$task "$4" "$5" "$6" "$7"
done
"""


def run_on_slurm(folder, files_per_job):
    for name, script in {"echo-harken": ECHO, "sbatch": SBATCH}.items():
        (folder / name).write_text(script)
        (folder / name).chmod(0o755)
    (folder / "list").write_text("".join(f"{number}\n" for number in range(10)))
    path = f"{folder}:{os.environ['PATH']}"
    env = {**os.environ, "PATH": path, "HARKEN": "echo-harken", "ARRAY_SIZE": "3"}
    call = [HERE / "locate-many", "slurm", "list", "work"]
    return subprocess.run(call, cwd=folder, env={**env, "FILES_PER_JOB": files_per_job}).returncode


def answered(folder):
    return [line.split('"')[3] for line in (folder / "work/answers.jsonl").read_text().splitlines()]


def test_more_jobs_than_an_array_holds_take_several(tmp_path):
    assert run_on_slurm(tmp_path, "1") == 0
    assert answered(tmp_path) == list("0123456789")


def test_a_new_size_deals_out_only_the_files_that_are_left(tmp_path):
    (tmp_path / "dies-at-2").touch()
    assert run_on_slurm(tmp_path, "6") == 3
    (tmp_path / "dies-at-2").unlink()
    assert run_on_slurm(tmp_path, "2") == 0
    assert (tmp_path / "sizes").read_text().split() == ["6", "4", "2", "2", "1"]
    assert answered(tmp_path) == list("0123456789")
