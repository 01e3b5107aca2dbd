"""The Processing algorithm geonest:nest."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsProcessingOutputMultipleLayers,
    QgsProcessingOutputNumber,
    QgsProcessingOutputVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from . import bin_layers, engine, java, parameters, source

_HELP = """Packs polygons into as few sheets (bins) as it can, with no overlap, and adds a layer \
for each bin beside the parts.
The parts come from a polygon layer, from DXF or SVG files, or from both. A layer needs a \
projected CRS, or none. An attribute <i>quantity</i> or <i>qty</i> asks for several copies.
Choose <i>Files to cut</i> to get a DXF drawing of each bin as well. The log lists whatever was \
repaired, left out or not placed."""


class NestAlgorithm(QgsProcessingAlgorithm):
    def __init__(self) -> None:
        super().__init__()
        self._request: dict[str, Any] = {}
        self._features: QgsProcessingFeatureSource | None = None
        self._crs = QgsCoordinateReferenceSystem()
        self._title = ""
        self._loads = False
        self._outcome: engine.Outcome | None = None

    def name(self) -> str:
        return "nest"

    def displayName(self) -> str:
        return "Nest into bins"

    def shortHelpString(self) -> str:
        return _HELP

    def tags(self) -> list[str]:
        return ["nesting", "packing", "cutting", "sheet", "layout", "dxf"]

    def icon(self) -> QIcon:
        return QIcon(str(Path(__file__).with_name("icon.svg")))

    def createInstance(self) -> NestAlgorithm:
        return NestAlgorithm()

    def initAlgorithm(self, _configuration: dict[str, Any] | None = None) -> None:
        for definition in parameters.definitions():
            self.addParameter(definition)
        polygons = QgsProcessing.SourceType.TypeVectorPolygon
        self.addOutput(QgsProcessingOutputMultipleLayers("BINS", "A layer for each bin"))
        self.addOutput(QgsProcessingOutputVectorLayer("OUTLINES", "The bins' outlines", polygons))
        self.addOutput(QgsProcessingOutputNumber("BIN_COUNT", "Number of bins"))
        self.addOutput(QgsProcessingOutputNumber("UNPLACED_COUNT", "Number of parts not placed"))

    def prepareAlgorithm(
        self, given: dict[str, Any], context: QgsProcessingContext, _feedback: QgsProcessingFeedback
    ) -> bool:
        """Does all that touches the project, since this step is on the main thread."""
        files = [_absolute(file) for file in self.parameterAsFileList(given, "FILES", context)]
        layer = source.layer_behind(given.get("INPUT"), context)
        if layer is not None and source.drawing_behind(layer):
            files.insert(0, source.drawing_behind(layer))
        elif given.get("INPUT"):
            self._features = self.parameterAsSource(given, "INPUT", context)
            if self._features is None:
                raise QgsProcessingException(self.invalidSourceError(given, "INPUT"))
            self._crs = self._features.sourceCrs()
        if self._features is None and not files:
            raise QgsProcessingException("There is nothing to nest: choose a layer or a file.")
        self._title = Path(files[0]).stem if self._features is None else self._features.sourceName()
        self._loads = self.parameterAsBoolean(given, "LOAD", context)
        outputs = [
            self.parameterAsFileOutput(given, name, context) for name in ("OUTPUT", "EXPORT")
        ]
        self._request = {
            "files": files,
            "copies": self.parameterAsInt(given, "COPIES", context),
            "settings": parameters.Values(self, given, context).settings(),
            "outputs": [_absolute(output) for output in outputs if output],
            "sourceFiles": list(
                filter(None, [source.file_behind(layer)] if layer is not None else [])
            ),
        }
        self._make_room(outputs[0], context)
        return True

    def _make_room(self, output: str, context: QgsProcessingContext) -> None:
        if not output.lower().endswith(".gpkg"):
            raise QgsProcessingException(f"{output}: the bins go into a GeoPackage, named *.gpkg.")
        if Path(output).exists() and any(map(Path(output).samefile, self._request["sourceFiles"])):
            raise QgsProcessingException(
                f"{output} holds the parts; choose another file for the bins."
            )
        if context.project() is not None and self._loads:
            bin_layers.remove_earlier(_absolute(output), context.project())

    def processAlgorithm(
        self, _given: dict[str, Any], context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        program = java.find_java()
        if self._features is not None:
            path = source.export(self._features, context, feedback)
            self._request["layer"] = {"path": path, "name": self._title}
        self._outcome = (
            None if feedback.isCanceled() else engine.nest(program, self._request, feedback)
        )
        if self._outcome is None:
            return {}
        feedback.pushInfo(self._outcome.headline)
        return self._results(self._outcome)

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, _feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        if self._outcome is None:
            return {}
        if self._loads and context.project() is not None and self._outcome.fills:
            output = self._request["outputs"][0]
            bin_layers.add(output, self._title, self._outcome, self._crs, context.project())
        return self._results(self._outcome)

    def _results(self, outcome: engine.Outcome) -> dict[str, Any]:
        output, *export = self._request["outputs"]
        return {
            "OUTPUT": output,
            "EXPORT": export[0] if export else None,
            "BINS": bin_layers.bin_addresses(output, len(outcome.fills)),
            "OUTLINES": bin_layers.outlines_address(output),
            "BIN_COUNT": len(outcome.fills),
            "UNPLACED_COUNT": outcome.unplaced,
        }


def _absolute(path: str) -> str:
    return str(Path(path).absolute())
