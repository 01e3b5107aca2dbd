"""Puts "Nest into bins" into the Vector menu, the toolbar and the Processing toolbox."""

from __future__ import annotations

from typing import Any

from qgis.core import (
    QgsApplication,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.gui import QgisInterface
from qgis.PyQt.QtWidgets import QAction

from .algorithm import NestAlgorithm
from .provider import GeoNestProvider
from .source import drawing_behind


class GeoNestPlugin:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._provider: GeoNestProvider | None = None
        self._action: QAction | None = None

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = GeoNestProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        self.initProcessing()
        self._action = QAction(NestAlgorithm().icon(), "Nest into bins…", self._iface.mainWindow())
        self._action.setObjectName("geonestNest")
        self._action.triggered.connect(self._show_dialog)
        self._iface.vectorMenu().addAction(self._action)
        self._iface.addToolBarIcon(self._action)

    def unload(self) -> None:
        if self._action is not None:
            self._iface.vectorMenu().removeAction(self._action)
            self._iface.removeToolBarIcon(self._action)
            self._action.deleteLater()
            self._action = None
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None

    def _show_dialog(self) -> None:
        # Processing is a plugin too, and may be loaded after this one.
        import processing

        processing.execAlgorithmDialog("geonest:nest", self._active_input())

    def _active_input(self) -> dict[str, Any]:
        layer = self._iface.activeLayer()
        if not isinstance(layer, QgsVectorLayer):
            return {}
        selected_only = layer.selectedFeatureCount() > 0
        drawing = drawing_behind(layer)
        kinds = QgsWkbTypes.GeometryType
        if drawing and (not selected_only or layer.geometryType() == kinds.PointGeometry):
            return {"FILES": [drawing]}
        if not drawing and layer.geometryType() != kinds.PolygonGeometry:
            return {}
        return {"INPUT": QgsProcessingFeatureSourceDefinition(layer.id(), selected_only)}
