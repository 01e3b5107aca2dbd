"""What the plugins for QGIS and FreeCAD share. The build puts this package into both."""

from pathlib import Path

ICON = str(Path(__file__).with_name("icon.svg"))


class NestError(Exception):
    """A job cannot be done. The message tells the user why."""
