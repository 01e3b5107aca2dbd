"""Writes wires for the engine, with their curves exact. The other end is the class Wires."""

from __future__ import annotations

from typing import Any

import FreeCAD
import Part


def of_wire(wire: Part.Wire) -> dict[str, Any]:
    edges = [_of_edge(edge) for edge in wire.OrderedEdges if not edge.Degenerated]
    return {"closed": wire.isClosed(), "edges": edges}


def _of_edge(edge: Part.Edge) -> dict[str, Any]:
    curve = edge.Curve
    first, last = edge.ParameterRange
    if isinstance(curve, Part.Line):
        return {"kind": "line", "points": [_xy(edge.valueAt(first)), _xy(edge.valueAt(last))]}
    if isinstance(curve, (Part.Circle, Part.Ellipse)):
        # The radius at the parameter 0, and the one a quarter turn on, which is its derivative.
        points = [curve.Center, curve.value(0) - curve.Center, curve.getDN(0, 1)]
        return {"kind": "arc", "points": [*map(_xy, points)], "start": first, "sweep": last - first}
    return _of_spline(curve.toNurbs(first, last))


def _of_spline(spline: Part.BSplineCurve) -> dict[str, Any]:
    if spline.isPeriodic():
        spline.setNotPeriodic()
    controls = zip(spline.getPoles(), spline.getWeights())
    return {
        "kind": "spline",
        "degree": spline.Degree,
        "knots": spline.KnotSequence,
        "points": [[pole.x, pole.y, weight] for pole, weight in controls],
    }


def _xy(point: FreeCAD.Vector) -> list[float]:
    return [point.x, point.y]
