"""Finds the plate that a solid is, wherever it lies."""

from __future__ import annotations

import heapq

import FreeCAD
import Part

from .laying import facing_up, forwards, squared_up
from .plate import TOLERANCE, UP, NoPlate, Plate, bounds, moved
from .pockets import marks_of
from .relief import Relief, area_of, grid_on
from .silhouette import silhouette_of, wires_round

_MOST_FACES_TRIED = 12
_TOO_THICK = "between its flat, parallel faces it is thicker than it is wide"
# Beyond these a solid is bent, turned or printed, and not cut from a sheet.
_LEAST_SHARE_LEVEL = 0.5
_LEAST_SHARE_AT_FULL_THICKNESS = 0.2
_LEAST_SHARE_FILLED = 0.5
_THICKEST_IN_WALL_WIDTHS = 4


def plate_of(solid: Part.Solid, is_stood_up: bool = False) -> Plate:
    """One that its placement stands up lies lengthwise, like its mirror image. Raises NoPlate."""
    if solid.Volume < 0:
        solid = solid.reversed()
    laying, relief = _laid(solid)
    if relief.is_upside_down():
        laying = FreeCAD.Placement(relief.thickness * UP, FreeCAD.Rotation(0, 0, 180)) * laying
        relief = Relief(moved(solid, laying), relief.thickness)
    _check_solid(relief)
    silhouette = silhouette_of(relief)
    outline, *holes = wires_round(silhouette)
    plate = squared_up(
        Plate(
            laying,
            relief.thickness,
            outline,
            holes,
            marks_of(relief, [outline, *holes]),
            handed=bool(relief.floors or relief.ceilings or relief.slopes),
            has_unseen_work=bool(relief.overhangs),
        ),
        is_stood_up,
    )
    _check_proportions(plate, relief, sum(face.Area for face in silhouette.Faces))
    return plate


def normal_of(face: Part.Face) -> FreeCAD.Vector | None:
    """Returns nothing if the face is curved."""
    surface = face.Surface
    if not isinstance(surface, Part.Plane) and not surface.isPlanar(TOLERANCE / 100):
        return None
    return forwards(face.normalAt(*grid_on(face, 1)[0]))


def are_parallel(one: FreeCAD.Vector, other: FreeCAD.Vector) -> bool:
    return bool(one.cross(other).Length < 1e-6)


def _laid(solid: Part.Solid) -> tuple[FreeCAD.Placement, Relief]:
    """It lies where it is thinnest. A square bar lies so that its holes are upright."""
    slabs = sorted(_slabs_of(solid), key=lambda slab: slab[0])
    if not slabs:
        raise NoPlate("it does not lie between two flat, parallel faces")
    thinnest = [
        (laying, Relief(moved(solid, laying), thickness))
        for thickness, laying in slabs
        if thickness < slabs[0][0] + TOLERANCE
    ]
    return min(thinnest, key=lambda it: (len(it[1].slopes), -abs(it[0].Rotation.multVec(UP).z)))


def _slabs_of(solid: Part.Solid) -> list[tuple[float, FreeCAD.Placement]]:
    """Returns each thickness between two parallel faces that holds the whole solid."""
    flat = [(face, normal) for face in solid.Faces if (normal := normal_of(face)) is not None]
    tried: list[FreeCAD.Vector] = []
    slabs = []
    for _, normal in heapq.nlargest(_MOST_FACES_TRIED, flat, key=lambda it: it[0].Area):
        if any(are_parallel(normal, other) for other in tried):
            continue
        tried.append(normal)
        levels = [normal * it.Vertexes[0].Point for it, way in flat if are_parallel(normal, way)]
        thickness = max(levels) - min(levels)
        laying = facing_up(normal, min(levels))
        if thickness > TOLERANCE and bounds(moved(solid, laying)).ZLength < thickness + TOLERANCE:
            slabs.append((thickness, laying))
    return slabs


def _check_solid(relief: Relief) -> None:
    """Refuses what needs no outline to tell, since finding that may take long for such a solid."""
    if len(relief.solid.Shells) > 1:
        raise NoPlate("it is hollow")
    box = bounds(relief.solid)
    if relief.thickness > min(box.XLength, box.YLength) + TOLERANCE:
        raise NoPlate(_TOO_THICK)


def _check_proportions(plate: Plate, relief: Relief, area: float) -> None:
    box = bounds(plate.outline)
    width, length = sorted((box.XLength, box.YLength))
    thickness = plate.thickness
    perimeter = sum(wire.Length for wire in (plate.outline, *plate.holes))
    if thickness > width + TOLERANCE:
        raise NoPlate(_TOO_THICK)
    if thickness > length - TOLERANCE:
        raise NoPlate("it is as thick as it is long")
    level = min(area_of(relief.top + relief.floors), area_of(relief.bottom + relief.ceilings))
    if level < _LEAST_SHARE_LEVEL * area:
        raise NoPlate("most of a face is sloped or curved")
    if (
        min(area_of(relief.top), area_of(relief.bottom)) < _LEAST_SHARE_AT_FULL_THICKNESS * area
        and relief.solid.Volume < _LEAST_SHARE_FILLED * area * thickness
    ):
        raise NoPlate("little of it has its full thickness, as with a bent sheet, a box or a boss")
    if thickness > _THICKEST_IN_WALL_WIDTHS * 2 * area / perimeter:
        raise NoPlate(
            "its walls are far thinner than they are high, as with a bent sheet or a tube"
        )
