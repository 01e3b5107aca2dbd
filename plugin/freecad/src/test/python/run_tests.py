"""Runs the test modules that GEONEST_TESTS names, inside FreeCAD. FreeCadIT starts this."""

import os
import sys
import unittest
from pathlib import Path

import FreeCAD


def run():
    sys.path.insert(0, str(Path(__file__).parent))
    tests = unittest.defaultTestLoader.loadTestsFromNames(os.environ["GEONEST_TESTS"].split())
    # FreeCAD takes over the standard streams, and ends with the status 0 whatever a script does.
    with os.fdopen(os.dup(1), "w", encoding="utf-8") as output:
        result = unittest.TextTestRunner(output, verbosity=2, durations=5).run(tests)
    os._exit(0 if result.wasSuccessful() else 1)


if FreeCAD.GuiUp:
    from PySide import QtCore

    QtCore.QTimer.singleShot(0, run)
else:
    run()
