"""Finds a Java runtime that is new enough."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from . import NestError

OLDEST_VERSION = 17
# On Windows, a console window would flash up for each run.
NO_WINDOW: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)

_HOW_TO_GET = (
    f"GeoNest needs Java {OLDEST_VERSION} or later. Install it from https://adoptium.net"
    " (on Debian or Ubuntu: sudo apt install default-jre-headless). If it is installed already,"
    " name its folder under"
)


def find(chosen_folder: str, where_to_choose: str) -> str:
    """Returns the program to run, or raises with what the user can do."""
    too_old = ""
    for java in _candidates(chosen_folder):
        version = _version_of(java)
        if version >= OLDEST_VERSION:
            return java
        if version > 0 and not too_old:
            too_old = f"{java} is Java {version}, which is too old."
    raise NestError(f"{too_old or 'Java was not found.'} {_HOW_TO_GET} {where_to_choose}.")


def _candidates(chosen: str) -> Iterator[str]:
    homes = [Path(home) for home in (chosen, os.environ.get("JAVA_HOME")) if home]
    folders = [str(folder) for home in homes for folder in (home / "bin", home)]
    folders += [os.environ.get("PATH", ""), *map(str, _installed_folders())]
    return filter(None, (shutil.which("java", path=folder) for folder in folders))


def _installed_folders() -> list[Path]:
    """A host may start with a PATH of its own on Windows and macOS, without Java on it."""
    if sys.platform == "win32":
        return sorted(Path(os.environ.get("PROGRAMFILES", "C:/")).glob("*/j[dr][ke]*/bin"))
    if sys.platform == "darwin":
        return sorted(Path("/Library/Java/JavaVirtualMachines").glob("*/Contents/Home/bin"))
    return []


def _version_of(java: str) -> int:
    """Returns the feature release, such as 8 or 17, or 0 if the program does not work."""
    try:
        answer = subprocess.run(
            [java, "-version"],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=60,
            check=False,
            creationflags=NO_WINDOW,
        )
    except (OSError, subprocess.TimeoutExpired):
        return 0
    found = re.search(rb'version "(?:1\.)?(\d+)', answer.stderr)
    return int(found[1]) if found else 0
