"""Runs each guide's `sh` blocks in one shell, and holds their output to the `text` blocks.

With HARKEN_WRITE_GUIDES=1 it writes those blocks instead. A `shell` block is not run.
"""

import os
import re
import subprocess
from pathlib import Path

import pytest

HERE = Path(__file__).resolve().parent
BLOCK = re.compile(r"```sh\n(.*?)```\n(?:\n```text\n(.*?)```)?", re.S)
NUMBER = re.compile(r"\d+\.\d+")
PROGRESS = re.compile(r"(?m)^\w+: \d+ of \d+\n")
BETWEEN = "=== next block ===\n"


def outputs(guide, folder):
    commands = [block[1] for block in BLOCK.finditer(guide.read_text())]
    script = "set -e\nexec 2>&1\n" + f"echo {BETWEEN}".join(commands)
    env = {**os.environ, "TMPDIR": str(folder)}
    run = subprocess.run(
        ["sh", "-c", script], cwd=HERE.parents[1], env=env, stdout=subprocess.PIPE, text=True
    )
    assert run.returncode == 0, run.stdout
    return PROGRESS.sub("", run.stdout).split(BETWEEN)


def rewritten(block, printed):
    return block[0] if block[2] is None else f"```sh\n{block[1]}```\n\n```text\n{printed}```"


@pytest.mark.parametrize("guide", sorted(HERE.glob("*.md")), ids=lambda guide: guide.stem)
def test_a_guide_prints_what_it_shows(guide, tmp_path):
    printed = [text.rstrip("\n") + "\n" for text in outputs(guide, tmp_path)]
    if os.environ.get("HARKEN_WRITE_GUIDES"):
        rest = iter(printed)
        guide.write_text(BLOCK.sub(lambda block: rewritten(block, next(rest)), guide.read_text()))
    for block, text in zip(BLOCK.finditer(guide.read_text()), printed):
        if block[2] is None:
            assert "warning" not in text
            continue
        # Processors round differently, which may move a figure's last decimal.
        assert NUMBER.sub("#", text).split() == NUMBER.sub("#", block[2]).split()
        assert [float(each) for each in NUMBER.findall(text)] == pytest.approx(
            [float(each) for each in NUMBER.findall(block[2])], abs=0.11
        )
