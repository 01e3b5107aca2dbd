"""The faces of a solid that lies on the XY plane, by the way that each looks."""

from __future__ import annotations

import itertools
from dataclasses import dataclass
from functools import cached_property

import Part

from .plate import TOLERANCE, SameEdge, bounds

# The sine of the angle by which a face may be off, and still be upright or level.
_TILT = 1e-5
_SAMPLES = 7


@dataclass(frozen=True, eq=False)
class Facet:
    face: Part.Face
    low: float
    high: float
    looks_up: bool
    looks_down: bool

    @property
    def is_level(self) -> bool:
        return self.high - self.low < TOLERANCE and self.looks_up != self.looks_down

    @property
    def is_wall(self) -> bool:
        return not (self.looks_up or self.looks_down)


class Relief:
    def __init__(self, solid: Part.Solid, thickness: float) -> None:
        self.solid = solid
        self.thickness = thickness
        self.facets = [_facet_of(face) for face in solid.Faces]
        level = [it for it in self.facets if it.is_level]
        self.top = [it for it in level if it.high > thickness - TOLERANCE]
        self.bottom = [it for it in level if it.low < TOLERANCE]
        between = [it for it in level if TOLERANCE <= it.low <= thickness - TOLERANCE]
        self.floors = [it for it in between if it.looks_up]
        self.ceilings = [it for it in between if it.looks_down]
        self.slopes = [it for it in self.facets if not (it.is_level or it.is_wall)]
        self.overhangs = self.ceilings + [it for it in self.slopes if it.looks_down]

    def is_upside_down(self) -> bool:
        """Pockets decide, then blind holes, and then whatever else has taken more of a face."""
        if not self.overhangs:
            return False
        return _work_on(self.bottom, self.ceilings) > _work_on(self.top, self.floors)

    def beside(self, facet: Facet, edge: Part.Edge) -> Facet:
        """Returns the facet on the other side of an edge."""
        sharing = self._facets_by_edge[SameEdge(edge)]
        return next((it for it in sharing if it is not facet), facet)

    @cached_property
    def _facets_by_edge(self) -> dict[SameEdge, list[Facet]]:
        found: dict[SameEdge, list[Facet]] = {}
        for facet in self.facets:
            for edge in facet.face.Edges:
                found.setdefault(SameEdge(edge), []).append(facet)
        return found


def area_of(facets: list[Facet]) -> float:
    return float(sum(facet.face.Area for facet in facets))


def _work_on(side: list[Facet], floors: list[Facet]) -> tuple[float, int, float]:
    openings = sum(len(facet.face.Wires) - 1 for facet in side)
    return round(area_of(floors), 1), openings, -round(area_of(side), 1)


def grid_on(face: Part.Face, count: int) -> list[tuple[float, float]]:
    """Returns count by count parameters, spread evenly over the face's range."""
    u_first, u_last, v_first, v_last = face.ParameterRange
    shares = [(step + 0.5) / count for step in range(count)]
    return [
        (u_first + u * (u_last - u_first), v_first + v * (v_last - v_first))
        for u, v in itertools.product(shares, shares)
    ]


def _facet_of(face: Part.Face) -> Facet:
    grid = grid_on(face, 1 if isinstance(face.Surface, Part.Plane) else _SAMPLES)
    rises = [face.normalAt(*uv).z for uv in grid]
    box = bounds(face)
    return Facet(face, box.ZMin, box.ZMax, max(rises) > _TILT, min(rises) < -_TILT)
