"""The marks for what is cut into a plate from above, but not through it."""

from __future__ import annotations

from collections.abc import Iterator

import Part

from .plate import TOLERANCE, UP, Mark, at_ground, middle_of, wires_along, wires_of
from .relief import Facet, Relief


def marks_of(relief: Relief, cuts: list[Part.Wire]) -> list[Mark]:
    floors = [floor for floor in relief.floors if not _is_roofed(floor, relief)]
    floors.sort(key=lambda floor: -floor.low)
    marks = [mark for floor in floors for mark in _marks_of_floor(floor, relief)]
    drawn = Part.makeCompound(cuts + [mark.wire for mark in marks])
    marked = set(floors)
    for facet in relief.top + floors:
        rims: dict[str, list[Part.Edge]] = {}
        for layer, edge in _rims_of(facet, relief, marked):
            if drawn.distToShape(Part.Vertex(middle_of(edge)))[0] > TOLERANCE:
                rims.setdefault(layer, []).append(edge)
        for layer, edges in rims.items():
            marks += [Mark(layer, wire) for wire in wires_along(edges)]
    return marks


def _is_roofed(floor: Facet, relief: Relief) -> bool:
    """Such is the floor of a slot in the plate's edge."""
    if not relief.overhangs:
        return False
    column = floor.face.extrude(relief.thickness * UP)
    return any(column.BoundBox.intersect(it.face.BoundBox) for it in relief.overhangs) and bool(
        column.common(relief.solid).Volume > TOLERANCE
    )


def _marks_of_floor(floor: Facet, relief: Relief) -> list[Mark]:
    """Of its inner wires, only islands count: a hole or a deeper pocket is cleared with it."""
    outer, *inner = wires_of(floor.face)
    islands = [
        wire
        for wire in inner
        if any(relief.beside(floor, edge).high > floor.high + TOLERANCE for edge in wire.Edges)
    ]
    layer = _pocket_layer(relief.thickness - floor.low)
    return [Mark(layer, at_ground(wire, floor.low)) for wire in (outer, *islands)]


def _rims_of(facet: Facet, relief: Relief, floors: set[Facet]) -> Iterator[tuple[str, Part.Edge]]:
    """Yields the edges where a level face drops away, but not straight through or to a floor."""
    for index, wire in enumerate(wires_of(facet.face)):
        for edge in wire.Edges:
            drop = relief.beside(facet, edge)
            if drop.low > facet.low - TOLERANCE or _is_drawn_at_its_foot(drop, relief, floors):
                continue
            if drop.is_wall:
                layer = _pocket_layer(relief.thickness - drop.low)
            elif index > 0 and all(isinstance(it.Curve, Part.Circle) for it in wire.Edges):
                layer = "COUNTERSINK"
            else:
                layer = "CHAMFER"
            yield layer, at_ground(edge, facet.low)


def _is_drawn_at_its_foot(drop: Facet, relief: Relief, floors: set[Facet]) -> bool:
    if not drop.is_wall:
        return False
    neighbours = (relief.beside(drop, edge) for edge in drop.face.Edges)
    return drop.low < TOLERANCE or any(
        it in floors and it.low < drop.low + TOLERANCE for it in neighbours
    )


def _pocket_layer(depth: float) -> str:
    return f"POCKET_{round(depth, 2):g}"
