"""The shapes behind a selection, each with the number of its copies."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterator
from dataclasses import dataclass
from typing import Any

import FreeCAD
import Part

from ..bridge import NestError
from ..geometry.plate import UP
from .containers import leaves_of, repeated_in
from .selection import Choice, Instance, choices_in

_DATUMS = ("App::DatumElement", "App::LocalCoordinateSystem", "Part::Datum")
_LISTS = {"Vertex": "Vertexes", **{kind: f"{kind}s" for kind in ("Edge", "Wire", "Face", "Solid")}}


@dataclass
class Original:
    name: str
    # A copy that no document knows of.
    shape: Part.Shape
    # The object whose whole shape this is, if there is one.
    source: FreeCAD.DocumentObject | None
    material: str
    selected_faces: list[Part.Face]
    copies: int = 0
    # Whether the source's own placement stands it on an edge.
    is_stood_up: bool = False


class Originals:
    def __init__(self, items: list[Any], between_objects: Callable[[], None]) -> None:
        """Takes what choices_in does, and bare shapes."""
        self.warnings: list[str] = []
        self.left_out: list[str] = []
        self._found: dict[Hashable, Original] = {}
        choices = choices_in(item for item in items if not isinstance(item, Part.Shape))
        self.document = choices[0].instance.root.Document if choices else FreeCAD.ActiveDocument
        for choice in choices:
            if choice.elements:
                self._add_elements(choice)
                continue
            for leaf in leaves_of(choice.instance, self._warn):
                between_objects()
                self._add(leaf, is_chosen=leaf == choice.instance)
        for number, shape in enumerate((it for it in items if isinstance(it, Part.Shape)), 1):
            if shape.isNull():
                raise NestError(f"the shape number {number} is empty")
            self._count(number, Original(f"{shape.ShapeType} {number}", shape, None, "", []))

    def __iter__(self) -> Iterator[Original]:
        return iter(self._found.values())

    def _add(self, instance: Instance, is_chosen: bool, faces: tuple[str, ...] = ()) -> None:
        whole = instance.whole_body()
        shape, _, source = Part.getShape(whole.root, whole.path, retType=2)
        if (
            shape.isNull()
            or not shape.countElement("Edge")
            or any(map(source.isDerivedFrom, _DATUMS))
        ):
            self._note_shapeless(whole.object(), is_chosen)
            return
        if _is_stale(source):
            self._warn(f"{source.Label}: it needs a recompute, so its shape may be out of date")
        own = Part.getShape(source, transform=False)
        selected, material = _faces_of(instance, faces), _material_of(source)
        if not shape.isPartner(own):  # A link scales it, mirrors it, or shows a part of it.
            self._count(whole, Original(whole.object().Label, shape, None, material, selected))
        elif not faces and (repeated := repeated_in(source, own)):
            for leaf in (leaf for it in repeated for leaf in leaves_of(it, self._warn)):
                self._add(leaf, is_chosen)
        else:
            original = Original(source.Label, own, source, material, selected)
            up = Part.getShape(source).Placement.Rotation.multVec(UP)
            original.is_stood_up = abs(up.z) < 0.5
            self._count((source, faces), original)

    def _add_elements(self, choice: Choice) -> None:
        """A click in the 3D view selects an element, which stands for its solid or its face."""
        instance = choice.instance
        shape, _, source = Part.getShape(instance.root, instance.path, retType=2)
        pieces = shape.Solids or shape.Faces
        faces = [name for name in choice.elements if name.startswith("Face") and shape.Solids]
        if len(pieces) < 2:
            self._add(instance, True, tuple(faces))
            return
        label = instance.whole_body().object().Label
        elements = {name: _element_of(shape, name, label) for name in choice.elements}
        for number, piece in enumerate(pieces, 1):
            within = [name for name, element in elements.items() if _holds(piece, element)]
            if within:
                selected = [elements[name] for name in within if name in faces]
                original = Original(
                    f"{label} {number}", piece, None, _material_of(source), selected
                )
                self._count((instance, number), original)

    def _count(self, key: Hashable, original: Original) -> None:
        if key not in self._found:
            original.shape = _detached(original.shape)
            original.selected_faces = [*map(_detached, original.selected_faces)]
            self._found[key] = original
        self._found[key].copies += 1

    def _note_shapeless(self, item: FreeCAD.DocumentObject, is_chosen: bool) -> None:
        """A container may hold joints and spreadsheets, which nobody takes for parts."""
        target = item.getLinkedObject()
        if target.isDerivedFrom("Mesh::Feature"):
            reason = "it is a mesh; make a solid of it first"
        elif target.isDerivedFrom("App::Link"):
            reason = "it links to nothing"
        elif target.isDerivedFrom("Part::Feature") and _is_stale(target):
            reason = "it has no shape until it is recomputed"
        elif is_chosen:
            reason = "it has no shape to cut"
        else:
            return
        self.left_out.append(f"{item.Label} is no plate: {reason}")

    def _warn(self, warning: str) -> None:
        if warning not in self.warnings:
            self.warnings.append(warning)


def _is_stale(item: FreeCAD.DocumentObject) -> bool:
    is_computed = item.TypeId != "Part::Feature"
    return bool(is_computed and (item.MustExecute or not item.isValid()))


def _detached(shape: Part.Shape) -> Part.Shape:
    """The names of a shape's elements belong to its document."""
    copy = shape.copy()
    copy.ElementMap = {}
    return copy


def _material_of(item: FreeCAD.DocumentObject) -> str:
    name = getattr(getattr(item, "ShapeMaterial", None), "Name", "")
    return "" if name == "Default" else name


def _faces_of(instance: Instance, names: tuple[str, ...]) -> list[Part.Face]:
    shape = Part.getShape(instance.root, instance.path) if names else None
    return [_element_of(shape, name, instance.object().Label) for name in names]


def _element_of(shape: Part.Shape, name: str, label: str) -> Part.Shape:
    try:
        return shape.getElement(name)
    except (IndexError, ValueError, Part.OCCError):
        raise NestError(f"{label} has no {name}") from None


def _holds(piece: Part.Shape, element: Part.Shape) -> bool:
    return any(element.isSame(it) for it in getattr(piece, _LISTS[element.ShapeType]))
