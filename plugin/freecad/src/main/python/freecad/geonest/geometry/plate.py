"""A part as it is cut from a sheet."""

from __future__ import annotations

from dataclasses import dataclass, field

import FreeCAD
import Part

# In millimetres: points that are this close are at one level, or on one line.
TOLERANCE = 1e-3
UP = FreeCAD.Vector(0, 0, 1)


class NoPlate(Exception):
    """The message says why, and follows the object's name."""


@dataclass(frozen=True)
class Mark:
    layer: str
    wire: Part.Wire


@dataclass(frozen=True)
class Plate:
    """Its wires are as seen from above once it lies on the XY plane."""

    # Takes the shape to where it lies, face up.
    laying: FreeCAD.Placement
    # Zero for a flat shape.
    thickness: float
    outline: Part.Wire
    holes: list[Part.Wire]
    marks: list[Mark] = field(default_factory=list)
    # Whether its faces differ, so that turning it over would make another part of it.
    handed: bool = False
    # Whether it has work on its edges or its underside, which a file to cut cannot show.
    has_unseen_work: bool = False


class SameEdge:
    """A key for an edge, whichever face it is taken from."""

    def __init__(self, edge: Part.Edge) -> None:
        self.edge = edge

    def __hash__(self) -> int:
        return int(self.edge.hashCode())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, SameEdge) and bool(self.edge.isSame(other.edge))


def moved(shape: Part.Shape, placement: FreeCAD.Placement) -> Part.Shape:
    """Returns a shape with the same curves, which shares its geometry with the given one."""
    return shape.transformed(placement.toMatrix())


def bounds(shape: Part.Shape) -> FreeCAD.BoundBox:
    """Shape.BoundBox is only that of a spline's control points, or of a mesh made for display."""
    return shape.optimalBoundingBox(False, False)


def wires_along(edges: list[Part.Edge]) -> list[Part.Wire]:
    """Joins edges end to end, into as few wires as it can."""
    return [Part.Wire(run) for run in Part.sortEdges(edges)] if edges else []


def outer_first(wires: list[Part.Wire]) -> list[Part.Wire]:
    return sorted(wires, key=lambda wire: -bounds(wire).DiagonalLength)


def wires_of(face: Part.Face) -> list[Part.Wire]:
    """Returns the outer wire first, and none that a Boolean operation has only drawn on it."""
    return outer_first([wire for wire in face.Wires if any(map(is_boundary, wire.Edges))])


def is_boundary(edge: Part.Edge) -> bool:
    return edge.Orientation in ("Forward", "Reversed")


def at_ground(shape: Part.Shape, level: float) -> Part.Shape:
    return moved(shape, FreeCAD.Placement(-level * UP, FreeCAD.Rotation()))


def middle_of(edge: Part.Edge) -> FreeCAD.Vector:
    return edge.valueAt((edge.FirstParameter + edge.LastParameter) / 2)
