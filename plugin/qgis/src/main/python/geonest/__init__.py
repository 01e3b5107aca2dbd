"""GeoNest for QGIS. It gathers a request and shows the result; the nesting is done in Java."""

from qgis.gui import QgisInterface

from .plugin import GeoNestPlugin


def classFactory(iface: QgisInterface) -> GeoNestPlugin:
    return GeoNestPlugin(iface)
