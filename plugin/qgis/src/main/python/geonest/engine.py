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
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any

from qgis.core import QgsProcessingException, QgsProcessingFeedback

from .java import NO_WINDOW

_LIB = Path(__file__).with_name("lib")
# From version 24, Java warns of a native library unless it is told that this is meant.
_ALLOW_SQLITE = "--enable-native-access=ALL-UNNAMED"
_SECONDS_TO_CANCEL = 3
# A job with a time limit still checks and writes its best layout.
_SECONDS_TO_STOP = 120


@dataclass(frozen=True)
class Outcome:
    headline: str
    fills: list[float]
    unplaced: int
    has_each_bin: bool
    has_all_bins: bool


def nest(java: str, request: dict[str, Any], feedback: QgsProcessingFeedback) -> Outcome | None:
    """Returns nothing if the job was cancelled."""
    stray_lines = []
    with _start(java) as process:
        for line in _converse(process, request, feedback):
            if not line.startswith('{"event"'):
                stray_lines.append(line.strip())
                continue
            message = json.loads(line)
            if message["event"] == "done":
                return Outcome(**message["value"])
            _report(message["event"], message["value"], feedback)
    if feedback.isCanceled():
        return None
    said = " ".join(stray_lines[:5])
    raise QgsProcessingException(f"Java ended with the status {process.returncode}. {said}")


def _start(java: str) -> subprocess.Popen[bytes]:
    environment = dict(os.environ)
    # In the bare C locale, Java cannot open a file whose name is not ASCII.
    locale = next(filter(None, map(environment.get, ("LC_ALL", "LC_CTYPE", "LANG"))), "C")
    if locale in ("C", "POSIX"):
        environment["LC_ALL"] = "C.UTF-8"
    options = shlex.split(environment.get("JAVA_OPTS", ""), posix=os.name == "posix")
    class_path = os.pathsep.join(sorted(jar.name for jar in _LIB.glob("*.jar")))
    return subprocess.Popen(
        [java, _ALLOW_SQLITE, *options, "-cp", class_path, "org.geonest.qgis.Bridge"],
        cwd=_LIB,
        env=environment,
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        bufsize=0,
        creationflags=NO_WINDOW,
    )


def _converse(
    process: subprocess.Popen[bytes], request: dict[str, Any], feedback: QgsProcessingFeedback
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
        if feedback.isCanceled() and not process.stdin.closed:
            process.stdin.close()
            deadline = time.monotonic() + (
                _SECONDS_TO_STOP if request["settings"]["TIME"] else _SECONDS_TO_CANCEL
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


def _report(event: str, value: Any, feedback: QgsProcessingFeedback) -> None:
    if event == "progress":
        feedback.setProgress(value)
    elif event == "best":
        feedback.setProgressText(value)
    elif event == "warning":
        feedback.pushWarning(value)
    elif event == "unplaced":
        feedback.reportError(value, False)
    elif event == "error":
        raise QgsProcessingException(value)
