"""Finds the parts among faces and wires, which have no thickness."""

from __future__ import annotations

import FreeCAD
import Part

from .laying import facing_up, squared_up
from .plate import TOLERANCE, UP, Mark, NoPlate, Plate, SameEdge, middle_of, moved, wires_of
from .solids import normal_of


def plate_of(face: Part.Face, lines: list[Part.Wire]) -> Plate:
    """Takes the lines that are drawn on the face. Raises NoPlate."""
    normal = normal_of(face)
    if normal is None:
        raise NoPlate("it is curved")
    level = normal * face.Vertexes[0].Point
    laying = FreeCAD.Placement(-level * UP, FreeCAD.Rotation()) * facing_up(normal)
    outline, *holes = wires_of(moved(face, laying))
    marks = [Mark("MARK", moved(line, laying)) for line in lines]
    return squared_up(Plate(laying, 0, outline, holes, marks))


def faces_in(drawing: Part.Shape) -> list[tuple[Part.Face, list[Part.Wire]]]:
    """Returns what the closed wires enclose, with the open ones on each. Raises NoPlate."""
    wires = _wires_in(drawing)
    closed = [wire for wire in wires if wire.isClosed()]
    if not closed:
        raise NoPlate(_open_at(wires[0]))
    if drawing.findPlane(TOLERANCE) is None:
        raise NoPlate("it does not lie in one plane")
    try:
        Part.makeCompound(closed).check(True)
    except ValueError:
        raise NoPlate("its outlines cross or touch") from None
    faces = Part.makeFace(closed, "Part::FaceMakerBullseye").Faces
    found: list[tuple[Part.Face, list[Part.Wire]]] = [(face, []) for face in faces]
    for line in (wire for wire in wires if not wire.isClosed()):
        # Were it left out, the holes within it would pass for parts.
        on = next((lines for face, lines in found if _lies_on(line, face)), None)
        if on is None:
            raise NoPlate(_open_at(line))
        on.append(line)
    return found


def _wires_in(drawing: Part.Shape) -> list[Part.Wire]:
    """What closes as it was made stays so, and the other edges are joined afresh."""
    closed = [wire for wire in drawing.Wires if wire.isClosed()]
    taken = {SameEdge(edge) for wire in closed for edge in wire.Edges}
    loose = [edge for edge in drawing.Edges if SameEdge(edge) not in taken]
    return closed + [Part.Wire(run) for run in (Part.sortEdges(loose) if loose else [])]


def _lies_on(line: Part.Wire, face: Part.Face) -> bool:
    return bool(line.cut(Part.Face(wires_of(face)[0])).Length < TOLERANCE) and any(
        face.isInside(middle_of(edge), TOLERANCE, True) for edge in line.Edges
    )


def _open_at(wire: Part.Wire) -> str:
    end = wire.OrderedVertexes[0]
    return f"its outline does not close, at ({end.X:.6g}, {end.Y:.6g}) mm in its own axes"
