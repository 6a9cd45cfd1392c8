import json
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def demo():
    return ROOT / "cli/src/main/resources/org/harken/cli/demo.wav"


@pytest.fixture(scope="session")
def command():
    """Runs the real command, and returns its lines of JSON."""

    def run(*arguments):
        call = [ROOT / "harken", *arguments, "--format", "json"]
        out = subprocess.run(call, check=True, capture_output=True, text=True).stdout
        return [json.loads(line) for line in out.splitlines()]

    return run
