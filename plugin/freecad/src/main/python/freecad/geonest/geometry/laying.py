"""How a shape is turned to lie on the XY plane."""

from __future__ import annotations

import cmath
import heapq
import math
from dataclasses import replace

import FreeCAD
import Part

from .plate import TOLERANCE, UP, Mark, Plate, bounds, moved

# A direction is kept, be it that of the drawing or an edge, unless its box is so much too large.
_SLACK_ALONG_AN_EDGE = 1.25
_SLACK_OTHERWISE = 1.001
_POINTS_ON_A_CURVE = 48
_MOST_EDGES_TRIED = 24


def facing_up(normal: FreeCAD.Vector, level: float) -> FreeCAD.Placement:
    """Takes a direction up, a level along it to the ground, and the shape's own axes to axes."""
    along_x = FreeCAD.Vector(0, 1, 0) if abs(normal.x) > 0.9 else FreeCAD.Vector(1, 0, 0)
    axes = FreeCAD.Rotation(along_x, FreeCAD.Vector(), normal, "ZXY")
    return FreeCAD.Placement(-level * UP, axes.inverted())


def forwards(normal: FreeCAD.Vector) -> FreeCAD.Vector:
    """Of a direction and its opposite, returns the one that is nearer to a positive axis."""
    return normal if max(normal, key=abs) > 0 else -normal


def squared_up(plate: Plate, is_stood_up: bool = False) -> Plate:
    """Returns the plate parallel to X, where quarter turns and the grain expect it, at (0, 0)."""
    drawn_flat = not is_stood_up and abs(plate.laying.Rotation.multVec(UP).z) > 1 - 1e-9
    turn = FreeCAD.Rotation(UP, -math.degrees(_direction_of(plate.outline, drawn_flat)))
    box = bounds(moved(plate.outline, FreeCAD.Placement(FreeCAD.Vector(), turn)))
    placement = FreeCAD.Placement(FreeCAD.Vector(-box.XMin, -box.YMin, 0), turn)
    return replace(
        plate,
        laying=placement * plate.laying,
        outline=moved(plate.outline, placement),
        holes=[moved(hole, placement) for hole in plate.holes],
        marks=[Mark(mark.layer, moved(mark.wire, placement)) for mark in plate.marks],
    )


def _direction_of(outline: Part.Wire, drawn_flat: bool) -> float:
    """Returns the angle of the longer side of the smallest box, or 0 to keep it as drawn."""
    points = [point for edge in outline.Edges for point in _points_on(edge)]

    def area(way: complex) -> float:
        return math.prod(_box(points, way))

    def edge_rank(way: complex) -> tuple[float, float]:
        """A right triangle's box is as large along its legs as along its longest side."""
        return round(area(way) / area(best), 6), -_length_square_to(way, edges)

    edges = _straight_edges(outline)
    best = min((cmath.rect(1, math.radians(degrees)) for degrees in range(90)), key=area)
    best_edge = min((edge / abs(edge) for edge in edges), key=edge_rank, default=best)
    if area(best_edge) <= _SLACK_ALONG_AN_EDGE * area(best):
        best = best_edge
    slack = _SLACK_ALONG_AN_EDGE if _length_square_to(1, edges) else _SLACK_OTHERWISE
    if area(1) <= slack * area(best):
        if drawn_flat:
            return 0
        best = 1
    length, width = _box(points, best)
    return cmath.phase(best) + (math.pi / 2 if width > length + TOLERANCE else 0)


def _points_on(edge: Part.Edge) -> list[complex]:
    count = 2 if isinstance(edge.Curve, Part.Line) else _POINTS_ON_A_CURVE
    return [complex(at.x, at.y) for at in edge.discretize(count)]


def _straight_edges(outline: Part.Wire) -> list[complex]:
    """Returns the longest. It goes by an edge's length, since a straight edge may be a spline."""
    chords = [
        edge.valueAt(edge.LastParameter) - edge.valueAt(edge.FirstParameter)
        for edge in outline.Edges
    ]
    straight = [
        complex(chord.x, chord.y)
        for chord, edge in zip(chords, outline.Edges)
        if chord.Length > max(edge.Length * (1 - 1e-9), TOLERANCE)
    ]
    return heapq.nlargest(_MOST_EDGES_TRIED, straight, key=abs)


def _length_square_to(way: complex, edges: list[complex]) -> float:
    turned = [edge / way for edge in edges]
    return sum(abs(it) for it in turned if min(abs(it.real), abs(it.imag)) < 1e-7 * abs(it))


def _box(points: list[complex], way: complex) -> tuple[float, float]:
    turned = [point / way for point in points]
    xs, ys = [at.real for at in turned], [at.imag for at in turned]
    return max(xs) - min(xs), max(ys) - min(ys)
