"""Makes the bookcase of flat-pack.FCStd in a new document. Run it in FreeCAD as a macro."""

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector

WIDTH, DEPTH, HEIGHT = 600, 300, 800
PLY, BACK, DADO = 18, 6, 6
SHELF_HEIGHTS = (80, 320, 560)
INSIDE = WIDTH - 2 * PLY
# The turns that stand a plate from the XY plane up, as a side and as a back.
AS_A_SIDE = Rotation(Vector(1, 1, 1), 120)
AS_A_BACK = Rotation(Vector(1, 0, 0), 90)


def lines(*corners: tuple[float, float]) -> list[Part.LineSegment]:
    points = [Vector(x, y) for x, y in corners]
    return [Part.LineSegment(start, end) for start, end in zip(points, points[1:])]


def arc(*points: tuple[float, float]) -> Part.ArcOfCircle:
    return Part.ArcOfCircle(*(Vector(x, y) for x, y in points))


def side_profile() -> list[Part.Shape]:
    shoulder = Part.BSplineCurve()
    shoulder.buildFromPoles(
        [Vector(x, y) for x, y in ((130, HEIGHT), (40, HEIGHT), (110, 620), (0, 640), (0, 590))]
    )
    return [
        *lines((0, 590), (0, 0), (50, 0)),
        arc((50, 0), (150, 45), (250, 0)),
        *lines((250, 0), (DEPTH, 0), (DEPTH, HEIGHT), (130, HEIGHT)),
        shoulder,
        *lines((160, 720), (240, 720)),
        arc((240, 720), (258, 738), (240, 756)),
        *lines((240, 756), (160, 756)),
        arc((160, 756), (142, 738), (160, 720)),
    ]


def add_side(document: FreeCAD.Document) -> FreeCAD.DocumentObject:
    """A body with a handle, and a stopped dado for each shelf."""
    side = document.addObject("PartDesign::Body", "Side")
    pad = side.newObject("PartDesign::Pad", "Pad")
    pad.Profile = profile = side.newObject("Sketcher::SketchObject", "Profile")
    profile.addGeometry(side_profile())
    pad.Length = PLY
    pocket = side.newObject("PartDesign::Pocket", "Dados")
    pocket.Profile = dados = side.newObject("Sketcher::SketchObject", "DadoOutlines")
    dados.Placement.Base = Vector(0, 0, PLY)
    for low in SHELF_HEIGHTS:
        high = low + PLY
        dados.addGeometry(lines((20, low), (DEPTH, low), (DEPTH, high), (20, high), (20, low)))
    pocket.Length = DADO
    side.Placement = Placement(Vector(), AS_A_SIDE)
    profile.Visibility = dados.Visibility = pad.Visibility = False
    return side


def add_plate(
    document: FreeCAD.Document, name: str, curves: list[Part.Shape], thickness: float
) -> FreeCAD.DocumentObject:
    wires = [Part.Wire(run) for run in Part.sortEdges([curve.toShape() for curve in curves])]
    plate = document.addObject("Part::Feature", name)
    plate.Shape = Part.makeFace(wires, "Part::FaceMakerBullseye").extrude(Vector(0, 0, thickness))
    return plate


def add_links(
    original: FreeCAD.DocumentObject, name: str, placements: list[Placement]
) -> FreeCAD.DocumentObject:
    original.Visibility = False
    links = original.Document.addObject("App::Link", name)
    links.LinkedObject = original
    links.ShowElement = False
    links.ElementCount = len(placements)
    links.PlacementList = placements
    return links


def add_bookcase(document: FreeCAD.Document) -> FreeCAD.DocumentObject:
    side = add_side(document)
    other_side = document.addObject("Part::Mirroring", "OtherSide")
    other_side.Label = "Other side"
    other_side.Source = side
    other_side.Base, other_side.Normal = Vector(WIDTH / 2, 0, 0), Vector(1, 0, 0)

    span = INSIDE + 2 * DADO
    shelf_edge = [
        *lines((0, 20), (0, DEPTH), (span, DEPTH), (span, 20)),
        arc((span, 20), (span / 2, 0), (0, 20)),
    ]
    shelf = add_plate(document, "Shelf", shelf_edge, PLY)
    shelves = [Placement(Vector(PLY - DADO, 0, z), Rotation()) for z in SHELF_HEIGHTS]

    quarter = [*lines((0, 0), (170, 0), (170, 170)), arc((170, 170), (50, 120), (0, 0))]
    bookend = add_plate(document, "Bookend", quarter, PLY)
    stands = ((200, 0), (380, 1), (150, 1), (300, 2))
    bookends = [Placement(Vector(x, 130, SHELF_HEIGHTS[at] + PLY), AS_A_SIDE) for x, at in stands]

    back_edge = [
        *lines((0, 640), (0, 0), (WIDTH, 0), (WIDTH, 640)),
        arc((WIDTH, 640), (WIDTH / 2, 720), (0, 640)),
        *(Part.Circle(Vector(x, 610), Vector(0, 0, 1), 30) for x in (170, 430)),
    ]
    back = add_plate(document, "Back", back_edge, BACK)
    back.Placement = Placement(Vector(0, DEPTH + BACK, SHELF_HEIGHTS[0]), AS_A_BACK)

    links = [add_links(shelf, "Shelves", shelves), add_links(bookend, "Bookends", bookends)]
    bookcase = document.addObject("App::Part", "Bookcase")
    bookcase.Group = [side, other_side, shelf, bookend, back, *links]
    document.recompute()
    return bookcase


model = FreeCAD.newDocument("FlatPack")
model.License, model.LicenseURL = "MIT", ""
add_bookcase(model)
