"""FreeCAD runs this when its window opens. It adds the command, a menu item and a workbench."""

from __future__ import annotations

import FreeCAD
import FreeCADGui

from .bridge import ICON

COMMAND = "GeoNest_NestIntoBins"
_HELP = "Packs the selected plates, faces and sketches into as few sheets as it can"


class NestCommand:
    def GetResources(self) -> dict[str, str]:
        # As a command that only opens a panel, it needs no step to undo of its own.
        kind = "AlterDoc NoTransaction"
        return {"MenuText": "Nest into bins…", "ToolTip": _HELP, "Pixmap": ICON, "CmdType": kind}

    def IsActive(self) -> bool:
        return FreeCAD.ActiveDocument is not None and not FreeCADGui.Control.activeDialog()

    def Activated(self) -> None:
        from .gui.panel import NestPanel

        NestPanel(FreeCAD.ActiveDocument).show()


class ToolsMenuItem:
    """Offers the command in every workbench."""

    def modifyMenuBar(self) -> list[dict[str, str]]:
        return [{"insert": COMMAND, "menuItem": "Std_UnitsCalculator"}]


class GeoNestWorkbench(FreeCADGui.Workbench):
    MenuText = "GeoNest"
    ToolTip = _HELP
    Icon = ICON

    def Initialize(self) -> None:
        self.appendToolbar("GeoNest", [COMMAND])
        self.appendMenu("GeoNest", [COMMAND])

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


FreeCADGui.addCommand(COMMAND, NestCommand())
FreeCADGui.addWorkbenchManipulator(ToolsMenuItem())
FreeCADGui.addWorkbench(GeoNestWorkbench())
