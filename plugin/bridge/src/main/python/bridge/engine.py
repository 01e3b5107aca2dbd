"""Runs one job in Java, and passes on what it reports. The other end is the class Bridge."""

from __future__ import annotations

import contextlib
import json
import os
import queue
import shlex
import subprocess
import threading
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import IO, Any

from . import NestError
from .java import NO_WINDOW

_LIB = Path(__file__).with_name("lib")
# From version 24, Java warns of a native library unless it is told that this is meant.
_ALLOW_SQLITE = "--enable-native-access=ALL-UNNAMED"
_SECONDS_TO_CANCEL = 3
# A job with a time limit still checks and writes its best layout.
_SECONDS_TO_STOP = 120


# For each kind of event that a host cares about, what takes its value.
Listeners = dict[str, Callable[[Any], object]]


def nest(
    java: str, request: dict[str, Any], listeners: Listeners, is_cancelled: Callable[[], bool]
) -> dict[str, Any] | None:
    """Returns the value of the last event, or nothing if the job was cancelled."""
    stray_lines = []
    with _start(java) as process, _ending(process):
        for line in _converse(process, request, is_cancelled):
            if not line.startswith('{"event"'):
                stray_lines.append(line.strip())
                continue
            message = json.loads(line)
            event, value = message["event"], message["value"]
            if event == "done":
                return dict(value)
            if event == "error":
                raise NestError(value)
            if event in listeners:
                listeners[event](value)
    if is_cancelled():
        return None
    said = " ".join(stray_lines[:5])
    raise NestError(f"Java ended with the status {process.returncode}. {said}")


def _start(java: str) -> subprocess.Popen[bytes]:
    environment = dict(os.environ)
    # In the bare C locale, Java cannot open a file whose name is not ASCII.
    locale = next(filter(None, map(environment.get, ("LC_ALL", "LC_CTYPE", "LANG"))), "C")
    if locale in ("C", "POSIX"):
        environment["LC_ALL"] = "C.UTF-8"
    options = shlex.split(environment.get("JAVA_OPTS", ""), posix=os.name == "posix")
    class_path = os.pathsep.join(sorted(jar.name for jar in _LIB.glob("*.jar")))
    return subprocess.Popen(
        [java, _ALLOW_SQLITE, *options, "-cp", class_path, "org.geonest.bridge.Bridge"],
        cwd=_LIB,
        env=environment,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        bufsize=0,
        creationflags=NO_WINDOW,
    )


@contextlib.contextmanager
def _ending(process: subprocess.Popen[bytes]) -> Iterator[None]:
    """Ends Java if the host gives up, as by Ctrl+C. A timed search would still write its files."""
    try:
        yield
    except BaseException:
        process.terminate()
        raise


def _converse(
    process: subprocess.Popen[bytes], request: dict[str, Any], is_cancelled: Callable[[], bool]
) -> Iterator[str]:
    """Sends the request and yields the lines that come back, while watching for a cancel."""
    if process.stdin is None or process.stdout is None:
        return
    lines: queue.Queue[bytes | None] = queue.Queue()
    threading.Thread(target=_read, args=(process.stdout, lines), daemon=True).start()
    with contextlib.suppress(OSError):  # A Java that failed to start says why on its output.
        process.stdin.write(json.dumps(request).encode("ascii") + b"\n")
    deadline = float("inf")
    while True:
        if is_cancelled() and not process.stdin.closed:
            process.stdin.close()
            deadline = time.monotonic() + (
                _SECONDS_TO_STOP if request["settings"].get("TIME") else _SECONDS_TO_CANCEL
            )
        if time.monotonic() > deadline:
            process.kill()
        try:
            line = lines.get(timeout=0.1)
        except queue.Empty:
            continue
        if line is None:
            return
        yield line.decode(errors="replace")


def _read(stream: IO[bytes], lines: queue.Queue[bytes | None]) -> None:
    with contextlib.suppress(OSError, ValueError):  # The stream is closed once the job is done.
        for line in stream:
            lines.put(line)
    lines.put(None)
