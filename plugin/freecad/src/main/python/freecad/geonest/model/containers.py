"""Which of the things in an assembly, a Part, a group or an array are parts."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import FreeCAD
import Part

from .selection import Instance

# The properties by which an object is made of others, which are then no parts themselves.
_OPERANDS = ("Base", "Tool", "Tools", "Shapes", "Links", "Objects", "Sections", "BaseFeature")


def leaves_of(
    instance: Instance,
    warn: Callable[[str], None],
    around: frozenset[FreeCAD.DocumentObject] = frozenset(),
) -> Iterator[Instance]:
    """Yields the instance itself if it holds nothing."""
    holder = instance.object()
    children = {step: instance.child(step).object() for step in _steps_from(holder)}
    if not children:
        yield instance
        return
    # A Part lists the members of a group within it as its own too.
    grouped = {it for child in children.values() for it in _members_of(child)}
    around = around.union(children.values(), grouped)
    steps = [
        step
        for step, child in children.items()
        if step[0].isdigit() or not (child in grouped or _is_operand(child, around, warn))
    ]
    shown = {step for step in steps if _shows(holder, step, children[step])}
    for step in steps:
        # Hiding a group hides all that is in it, which then says nothing of any one part.
        if step in shown or not (shown or holder.Visibility):
            yield from leaves_of(instance.child(step), warn, around)
        elif Part.getShape(children[step]).Solids and not _is_arrayed(children[step]):
            warn(f"{children[step].Label}: left out, since it is hidden")


def repeated_in(item: FreeCAD.DocumentObject, shape: Part.Shape) -> list[Instance]:
    """Returns the copies in a compound or in a Draft array that is not made of links."""
    if item.isDerivedFrom("Part::Compound"):
        return [Instance(it) for it in item.Links]
    if not {"Base", "PlacementList"}.issubset(item.PropertiesList) or item.Base is None:
        return []
    count, base = len(item.PlacementList), Part.getShape(item.Base)
    is_unfused = len(shape.Edges) == count * len(base.Edges)
    return [Instance(item.Base)] * count if is_unfused else []


def _steps_from(holder: FreeCAD.DocumentObject) -> list[str]:
    """A Part's sub-objects lack those that the tree shows under another, as under a mirror."""
    target = holder.getLinkedObject()
    if target.isDerivedFrom("App::Part") or target.isDerivedFrom("App::DocumentObjectGroup"):
        return [f"{member.Name}." for member in target.Group]
    return list(holder.getSubObjects())


def _members_of(item: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    if not item.isDerivedFrom("App::DocumentObjectGroup"):
        return []
    return [*item.Group, *(it for member in item.Group for it in _members_of(member))]


def _shows(holder: FreeCAD.DocumentObject, step: str, child: FreeCAD.DocumentObject) -> bool:
    said = holder.isElementVisible(step.rstrip("."))
    return bool(child.Visibility if said < 0 else said)


def _is_arrayed(item: FreeCAD.DocumentObject) -> bool:
    """FreeCAD hides the original of an array of links."""
    links = [user for user in item.InList if getattr(user, "LinkedObject", None) is item]
    return any(getattr(link, "ElementCount", 0) for link in links)


def _is_operand(
    item: FreeCAD.DocumentObject,
    around: frozenset[FreeCAD.DocumentObject],
    warn: Callable[[str], None],
) -> bool:
    """Only FreeCAD's window hides operands, so in a model made by a script they all show."""
    for user in around.intersection(item.InList):
        if item not in _operands_of(user):
            continue
        if not (user.isDerivedFrom("Part::Cut") and item is user.Tool and item.Visibility):
            return True
        # A plate often cuts the slots in another, and is then shown again.
        if user.Base is None or user.Base.Visibility:
            warn(f"{item.Label}: left out, since it is the tool of {user.Label}")
            return True
    return False


def _operands_of(user: FreeCAD.DocumentObject) -> list[FreeCAD.DocumentObject]:
    if getattr(getattr(user, "Proxy", None), "Type", "") == "Clone":
        return []
    found = []
    for name in set(_OPERANDS).intersection(user.PropertiesList):
        value = getattr(user, name)
        for it in value if isinstance(value, list) else [value]:
            found.append(it[0] if isinstance(it, tuple) and it else it)
    return found
