"""Harken must leave the program that calls it alone. Each test has a process of its own."""

import os
import shutil
import signal
import subprocess
import sys
import time

import pytest

START = """
import atexit, signal, sys, time, harken
demo = sys.argv[1]
def say(word): print(word, flush=True)
signal.signal(signal.SIGINT, signal.default_int_handler)
"""
# It only turns a hang into a failure.
PATIENCE = 180


@pytest.fixture
def start(demo, tmp_path):
    (tmp_path / "temporary").mkdir()
    env = {**os.environ, "JAVA_OPTS": f"-Djava.io.tmpdir={tmp_path}/temporary"}
    started = []

    def run(program):
        call = [sys.executable, "-c", START + program, demo]
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        place = {"cwd": tmp_path, "env": env, "start_new_session": True}
        started.append(subprocess.Popen(call, **place, **pipes))
        return started[-1]

    yield run
    for process in started:
        process.kill()


def ending(process):
    out, err = process.communicate(timeout=PATIENCE)
    return process.returncode, out.split(), err


def test_a_first_call_on_a_worker_thread_lets_the_process_end(start):
    program = """
from concurrent.futures import ThreadPoolExecutor
say({answer.azimuth for answer in ThreadPoolExecutor(3).map(harken.locate, [demo] * 5)})
"""
    assert ending(start(program)) == (0, ["{30.0}"], "")


def test_forked_workers_have_their_own_java(start):
    program = """
import multiprocessing
harken.locate(demo)
with multiprocessing.get_context("fork").Pool(2) as pool:
    say({answer.azimuth for answer in pool.map(harken.locate, [demo] * 2)})
say(harken.locate(demo).azimuth)
"""
    assert ending(start(program))[:2] == (0, ["{30.0}", "30.0"])


def test_sigterm_reaches_the_programs_handler_finally_and_atexit(start):
    process = start("""
signal.signal(signal.SIGTERM, lambda *_: (say("handler"), sys.exit(3)))
atexit.register(say, "atexit")
harken.locate(demo)
try:
    say("ready")
    time.sleep(999)
finally:
    say("finally")
""")
    process.stdout.readline()
    process.terminate()
    assert ending(process) == (3, ["handler", "finally", "atexit"], "")


@pytest.mark.parametrize("work", ["time.sleep(999)", "harken.locate([demo] * 50_000)"])
def test_ctrl_c_interrupts_and_harken_goes_on(start, work):
    process = start(f"""
harken.locate(demo)
try:
    say("ready")
    {work}
except KeyboardInterrupt:
    say(harken.locate(demo).azimuth)
""")
    process.stdout.readline()
    time.sleep(1)
    os.killpg(process.pid, signal.SIGINT)
    assert ending(process) == (0, ["30.0"], "")


@pytest.mark.parametrize("end", ["", "import os; os.kill(os.getpid(), signal.SIGKILL)"])
def test_no_copy_of_a_plugin_is_left_behind(start, root, tmp_path, end):
    (tmp_path / "plugins").mkdir()
    shutil.copy(next(root.glob("examples/plugin/target/onsets-*.jar")), tmp_path / "plugins")
    process = start(f"""
import glob
harken.locate(demo, plugins="plugins", weighting="recurrent, onsets")
say(len(glob.glob("temporary/*")))
{end}
""")
    assert ending(process)[1] == ["1"]
    deadline = time.monotonic() + PATIENCE
    while any((tmp_path / "temporary").iterdir()) and time.monotonic() < deadline:
        time.sleep(0.1)
    assert not any((tmp_path / "temporary").iterdir())
