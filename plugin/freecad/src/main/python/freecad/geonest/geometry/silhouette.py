"""The outline and the through holes of a solid that lies on the XY plane."""

from __future__ import annotations

from collections import Counter

import FreeCAD
import Part

from .plate import TOLERANCE, UP, NoPlate, SameEdge, at_ground, bounds
from .relief import Facet, Relief


def silhouette_of(relief: Relief) -> Part.Face:
    """Returns a face at the ground that covers all of the solid, and no more."""
    bottom = [it.face for it in relief.bottom]
    if not relief.overhangs:
        return _joined(bottom)
    shadows = [shadow for it in relief.overhangs if (shadow := _shadow_of(it)) is not None]
    covered = _united(Part.makeCompound(bottom), shadows)
    if len(shadows) < len(relief.overhangs) and _sticks_out(relief, covered):
        covered = _united(covered, _sections_through_slopes(relief))
        if _sticks_out(relief, covered):
            raise NoPlate("its edges are so shaped that no flat outline follows them")
    return _joined(covered.Faces)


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
    prism = at_ground(_joined(covered.Faces), 1).extrude((relief.thickness + 2) * UP)
    return bool(relief.solid.cut(prism).Volume > TOLERANCE)


def _joined(faces: list[Part.Face]) -> Part.Face:
    """Makes one face of some that share their edges."""
    if len(faces) == 1:
        return faces[0]
    uses = Counter(SameEdge(edge) for face in faces for edge in face.Edges)
    rim = [it.edge for it, count in uses.items() if count == 1]
    wires = [Part.Wire(edges) for edges in Part.sortEdges(rim)]
    joined = Part.makeFace(wires, "Part::FaceMakerBullseye").Faces
    if len(joined) != 1:
        raise NoPlate("seen from above, it has no single outline")
    return joined[0]
