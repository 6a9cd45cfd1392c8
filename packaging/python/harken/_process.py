"""Runs Java in a process of its own, so that it takes none of this one's signals or threads."""

from __future__ import annotations

import atexit
import os
import shutil
import socket
import subprocess
import sys
import threading
from pathlib import Path
from typing import IO

from ._results import HarkenError

_JARS = Path(__file__).parent / "jars"
_OPTIONS = [
    "--add-modules=jdk.incubator.vector",
    "--enable-native-access=ALL-UNNAMED",
    "-Dsun.misc.unsafe.memory.access=allow",
    "-XX:-UsePerfData",
    "-XX:+DisplayVMOutputToStderr",
]
_NEEDS_JAVA = "Harken needs Java 17 or later; install it, or set JAVA_HOME"
_NOTICE = b"WARNING: Using incubator modules"
_SECONDS_TO_END = 5


class _Java:
    """It ends when its standard input closes, which even a kill of this process brings about."""

    def __init__(self) -> None:
        try:
            # In a session of its own, it does not get the terminal's Ctrl-C.
            self.process = subprocess.Popen(
                _command(),
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                env=_environment(),
                start_new_session=True,
                bufsize=0,
            )
        except OSError as error:
            raise HarkenError(f"{_NEEDS_JAVA} ({error})") from None
        self.owner = os.getpid()
        atexit.register(self.end)
        assert self.process.stdout and self.process.stderr
        greeting = next((line for line in self.process.stdout if line.startswith(b"harken ")), None)
        if greeting is None:
            words = " ".join(self.process.stderr.read().decode(errors="replace").split())
            raise HarkenError(f"{_NEEDS_JAVA} ({words})")
        self.port, self.secret = int(greeting.split()[1]), greeting.split()[2].decode()
        for output in (self.process.stdout, self.process.stderr):
            threading.Thread(target=_pass_on, args=[output], daemon=True).start()

    def connect(self) -> socket.socket:
        connection = socket.create_connection(("127.0.0.1", self.port))
        connection.settimeout(None)
        connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        connection.sendall(bytes.fromhex(self.secret))
        return connection

    def end(self) -> None:
        """Waits for Java to remove its temporary files, unless this is a forked child."""
        assert self.process.stdin
        self.process.stdin.close()
        if self.owner == os.getpid():
            try:
                self.process.wait(_SECONDS_TO_END)
            except subprocess.TimeoutExpired:
                self.process.terminate()


_starting = threading.Lock()
_running: _Java | None = None


def connect() -> socket.socket:
    """Returns a new connection to Java, which is started if it must be."""
    global _running
    with _starting:
        if _running is None or _has_ended(_running):
            _running = _Java()
        java = _running
    try:
        return java.connect()
    except OSError as error:
        raise HarkenError(f"Java can't be reached on the loopback address ({error})") from None


def _has_ended(java: _Java) -> bool:
    return java.process.poll() is not None or bool(java.process.stdin and java.process.stdin.closed)


def _forget_in_child() -> None:
    """A forked child starts its own Java, and must not keep its parent's alive."""
    global _running, _starting
    if _running:
        _running.end()
    _running, _starting = None, threading.Lock()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_forget_in_child)


def _command() -> list[str]:
    home = os.environ.get("JAVA_HOME")
    java = shutil.which("java", path=os.path.join(home, "bin") if home else None)
    if java is None:
        raise HarkenError(_NEEDS_JAVA)
    path = os.pathsep.join(filter(None, [str(_JARS / "*"), os.environ.get("CLASSPATH")]))
    options = [*_OPTIONS, *os.environ.get("JAVA_OPTS", "").split()]
    return [java, *options, "-cp", path, "org.harken.cli.bridge.Bridge"]


def _environment() -> dict[str, str]:
    """In the C locale, Java can't open a file whose name is not ASCII."""
    is_utf8 = sys.platform == "linux" and sys.getfilesystemencoding() == "utf-8"
    return {**os.environ, **({"LC_ALL": "C.UTF-8"} if is_utf8 else {})}


def _pass_on(output: IO[bytes]) -> None:
    """Writes to the descriptor, for a daemon thread must not hold sys.stderr's lock at exit."""
    for line in output:
        if not line.startswith(_NOTICE):
            os.write(2, line)
