"""The outline and the through holes of a solid that lies on the XY plane."""

from __future__ import annotations

from collections import Counter

import FreeCAD
import Part

from .plate import (
    TOLERANCE,
    UP,
    NoPlate,
    SameEdge,
    at_ground,
    bounds,
    is_boundary,
    outer_first,
    wires_along,
    wires_of,
)
from .relief import Facet, Relief

_POINTS_ON_AN_EDGE = 17


def silhouette_of(relief: Relief) -> Part.Shape:
    """Returns faces at the ground that cover all of the solid, and no more."""
    bottom = Part.makeCompound([it.face for it in relief.bottom])
    shadows = [shadow for it in relief.overhangs if (shadow := _shadow_of(it)) is not None]
    covered = _united(bottom, shadows)
    if len(shadows) < len(relief.overhangs) and _sticks_out(relief, covered):
        covered = _united(covered, _sections_through_slopes(relief))
        if _sticks_out(relief, covered):
            raise NoPlate("its edges are so shaped that no flat outline follows them")
    return covered


def _shadow_of(facet: Facet) -> Part.Face | None:
    """Only a level face, and a plane with straight edges, cast one that is easily had exact."""
    face = facet.face
    if facet.is_level:
        return at_ground(face, facet.low)
    is_polygon = len(face.Wires) == 1 and all(isinstance(it.Curve, Part.Line) for it in face.Edges)
    if not (is_polygon and isinstance(face.Surface, Part.Plane)):
        return None
    corners = [FreeCAD.Vector(it.X, it.Y, 0) for it in face.OuterWire.OrderedVertexes]
    return Part.Face(Part.makePolygon([*corners, corners[0]]))


def _sections_through_slopes(relief: Relief) -> list[Part.Shape]:
    """A chamfer or a rounding is widest at its top, and a bullnose in its middle."""
    heights = [
        height
        for it in relief.overhangs
        if not it.is_level
        for height in (it.high, (it.low + it.high) / 2)
    ]
    box = bounds(relief.solid)
    box.enlarge(1)
    sections = []
    for height in {round(height, 5): height for height in heights}.values():
        plane = Part.makePlane(box.XLength, box.YLength, FreeCAD.Vector(box.XMin, box.YMin, height))
        sections.append(at_ground(relief.solid.common(plane), height))
    return sections


def _united(covered: Part.Shape, others: list[Part.Shape]) -> Part.Shape:
    """Fuses as seldom as it can, since curves that coincide are where that fails."""
    for other in sorted(others, key=lambda it: -it.Area):
        if _reaches_past(other, covered):
            covered = covered.fuse(other) if _reaches_past(covered, other) else other
    return covered


def _reaches_past(shape: Part.Shape, other: Part.Shape) -> bool:
    return bool(shape.Faces) and shape.cut(other).Area > TOLERANCE


def _sticks_out(relief: Relief, covered: Part.Shape) -> bool:
    """A slope's edges bound its shadow, unless it turns from looking down to looking up."""
    slopes = [it for it in relief.overhangs if not it.is_level]
    edges = [edge for it in slopes for edge in it.face.Edges if not edge.Degenerated]
    points = {(at.x, at.y) for edge in edges for at in edge.discretize(_POINTS_ON_AN_EDGE)}
    faces = covered.Faces
    if not all(
        any(face.isInside(FreeCAD.Vector(x, y, 0), TOLERANCE, True) for face in faces)
        for x, y in points
    ):
        return True
    # A Boolean operation is unsure where splines coincide, so only these slopes get one.
    turning = [it.face for it in slopes if it.looks_up]
    if not turning:
        return False
    prisms = [at_ground(face, 1).extrude((relief.thickness + 2) * UP) for face in faces]
    return bool(Part.makeCompound(turning).cut(prisms).Area > TOLERANCE)


def wires_round(silhouette: Part.Shape) -> list[Part.Wire]:
    """Returns the outline, and then the holes."""
    faces = silhouette.Faces
    if len(faces) == 1:
        return wires_of(faces[0])
    uses = Counter(SameEdge(edge) for face in faces for edge in face.Edges if is_boundary(edge))
    rim = [it.edge for it, count in uses.items() if count == 1]
    wires = wires_along(rim)
    if not all(wire.isClosed() for wire in wires):
        raise NoPlate("seen from above, its outline does not close")
    return outer_first(wires)
