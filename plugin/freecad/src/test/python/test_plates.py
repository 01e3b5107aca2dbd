"""Which solids and flat shapes are plates, and what is found of each."""

import math
import random
import unittest

import Mesh
import Part
from FreeCAD import Placement, Rotation, Vector

from freecad.geonest.geometry import flats, solids
from freecad.geonest.geometry.plate import NoPlate
from support import UP, baked, blob, bounds, box, drill, polygon


def edges_at(solid, *levels):
    boxes = [(edge, edge.BoundBox) for edge in solid.Edges]
    return [edge for edge, it in boxes if it.ZLength < 1e-6 and round(it.ZMin, 6) in levels]


def prism(*section, length=200):
    """Takes a section in X and Z."""
    return Part.Face(polygon(*((x, 0, z) for x, z in section))).extrude(Vector(0, length, 0))


class SolidTest(unittest.TestCase):
    def plate(self, solid, thickness, area, holes=0, marks=()):
        """Whatever way the solid lies, it must be laid within its outline and have these marks."""
        for shape in (solid.Solids[0], baked(solid).Solids[0]):
            plate = solids.plate_of(shape)
            face = Part.makeFace([plate.outline, *plate.holes], "Part::FaceMakerBullseye")
            laid = shape.transformed(plate.laying.toMatrix())
            self.assertAlmostEqual(plate.thickness, thickness, 6)
            # FreeCAD integrates a spline's area only roughly.
            has_splines = any(isinstance(it.Curve, Part.BSplineCurve) for it in face.Edges)
            self.assertAlmostEqual(face.Area, area, delta=area * (3e-3 if has_splines else 1e-9))
            self.assertEqual(len(plate.holes), holes)
            self.assertLess(laid.cut(face.extrude(thickness * UP)).Volume, 1e-3)
            found = sorted((mark.layer, round(mark.wire.Length)) for mark in plate.marks)
            self.assertEqual(found, sorted(marks))
        return plate

    def test_a_board_lies_along_x_however_it_is_turned(self):
        turns = random.Random(14)
        for _ in range(20):
            turn = Rotation(*(turns.uniform(-180, 180) for _ in range(3)))
            plate = solids.plate_of(baked(box(40, 300, 18), Placement(Vector(9e3, 5, 1), turn)))
            size = bounds(plate.outline)
            self.assertAlmostEqual(plate.thickness, 18, 6)
            self.assertAlmostEqual(size.XLength, 300, 5)
            self.assertAlmostEqual(size.YLength, 40, 5)
            self.assertFalse(plate.handed)

    def test_a_right_triangle_lies_on_a_leg(self):
        wedge = baked(Part.Face(polygon((0, 0), (60, 0), (0, 100))).extrude(3 * UP))
        self.assertAlmostEqual(bounds(solids.plate_of(wedge).outline).XLength, 100)

    def test_what_is_drawn_flat_keeps_its_direction(self):
        self.assertAlmostEqual(bounds(solids.plate_of(box(40, 300, 18)).outline).XLength, 40)
        self.assertAlmostEqual(bounds(solids.plate_of(box(18, 40, 300)).outline).XLength, 300)

    def test_curved_outlines_and_through_holes(self):
        face = Part.Face(blob())
        solid = face.extrude(4 * UP).cut(drill(5, 30, 20))
        self.plate(solid, 4, face.Area - 25 * math.pi, holes=1)
        self.plate(drill(30, 0, 0, 0, 3).cut(drill(20, 0, 0)), 3, 500 * math.pi, holes=1)

    def test_a_solid_whose_faces_are_all_splines(self):
        self.plate(box(100, 60, 5).cut(drill(9, 30, 30)).toNurbs(), 5, 6000 - 81 * math.pi, 1)

    def test_faces_that_were_never_refined(self):
        self.plate(box(100, 20, 5).fuse(box(20, 80, 5)), 5, 3200)

    def test_a_comb_has_more_wall_than_face(self):
        slits = [box(1, 50, 9, x, 10, -1) for x in range(3, 38, 3)]
        self.plate(box(40, 60, 6).cut(slits), 6, 2400 - 50 * len(slits))

    def test_a_square_bar_lies_with_its_holes_upright(self):
        hole = Part.makeCylinder(3, 40, Vector(50, -5, 9), Vector(0, 1, 0))
        self.plate(box(200, 18, 18).cut(hole), 18, 3600 - 9 * math.pi, holes=1)

    def test_pockets_face_up_from_either_face(self):
        for z in (-4, 12):
            solid = box(200, 100, 18).cut([box(40, 30, 10, 20, 20, z), box(18, 120, 10, 90, -9, z)])
            plate = self.plate(solid, 18, 20_000, marks=[("POCKET_6", 140), ("POCKET_6", 236)])
            self.assertTrue(plate.handed)
            self.assertFalse(plate.has_unseen_work)

    def test_a_counterbore_is_a_hole_in_a_pocket_and_an_island_stays(self):
        ring = drill(20, 120, 50, 14.5).cut(drill(10, 120, 50))
        solid = box(200, 100, 18).cut([drill(4, 40, 50), drill(10, 40, 50, 10), ring])
        marks = [("POCKET_8", 63), ("POCKET_3.5", 126), ("POCKET_3.5", 63)]
        self.plate(solid, 18, 20_000 - 16 * math.pi, 1, marks)

    def test_a_drilled_blind_hole_and_a_countersink(self):
        blind = drill(5, 40, 50, 8).fuse(Part.makeCone(0, 5, 3, Vector(40, 50, 5)))
        sunk = drill(2, 90, 50).fuse(Part.makeCone(2, 4, 2, Vector(90, 50, 16)))
        marks = [("POCKET_10", 31), ("COUNTERSINK", 25)]
        self.plate(box(200, 100, 18).cut([blind, sunk]), 18, 20_000 - 4 * math.pi, 1, marks)

    def test_the_outline_is_where_the_plate_is_widest(self):
        board = box(200, 100, 18)
        self.plate(board.makeChamfer(4, edges_at(board, 0)), 18, 20_000, 0, [("CHAMFER", 568)])
        for shaped in (board.makeChamfer, board.makeFillet):
            plate = self.plate(shaped(4, edges_at(board, 0, 18)), 18, 20_000, 0, [("CHAMFER", 568)])
            self.assertTrue(plate.has_unseen_work)
        self.plate(prism((0, 0), (90, 0), (108, 18), (18, 18)), 18, 21_600, 0, [("CHAMFER", 200)])
        bullnose = Part.makeCylinder(9, 100, Vector(200, 0, 9), Vector(0, 1, 0))
        self.plate(board.fuse(bullnose), 18, 20_900, 0, [("CHAMFER", 100)])

    def test_a_curved_outline_with_chamfers_on_both_faces(self):
        oval = Part.Face(Part.Wire(Part.Ellipse(Vector(), 60, 35).toShape().toNurbs().Edges))
        solid = oval.extrude(12 * UP)
        plate = solids.plate_of(baked(solid.makeChamfer(2, edges_at(solid, 0, 12))).Solids[0])
        self.assertAlmostEqual(plate.outline.Length, oval.Length, 2)

    def test_a_slanted_hole_is_what_shows_through_it(self):
        slanted = Part.makeCylinder(8, 40, Vector(40, 30, -10), Vector(0.5, 0, 1))
        (hole,) = solids.plate_of(box(100, 60, 10).cut(slanted).Solids[0]).holes
        self.assertAlmostEqual(bounds(hole).XLength, 16 * math.hypot(1, 0.5) - 5, 4)

    def test_a_line_that_is_imprinted_on_a_face_is_no_cut(self):
        line = Part.makeLine((20, 20, 0), (60, 20, 0))
        (solid,) = box(100, 60, 5).generalFuse([line])[0].Solids
        self.assertEqual(len(solid.Edges), 13)
        self.assertEqual(solids.plate_of(solid).holes, [])

    def test_a_solid_that_was_made_of_a_mesh(self):
        mesh = Mesh.Mesh(baked(box(100, 60, 5).cut(box(9, 9, 5, 9, 9))).tessellate(1))
        shell = Part.Shape()
        shell.makeShapeFromMesh(mesh.Topology, 0.01)
        plate = solids.plate_of(Part.Solid(shell))
        self.assertEqual((round(plate.outline.Length, 2), len(plate.holes)), (320, 1))
        self.assertFalse(plate.handed)

    def test_work_on_the_edges_and_the_underside_is_no_mark(self):
        dowel = Part.makeCylinder(4, 30, Vector(-1, 50, 9), Vector(1, 0, 0))
        slot = box(60, 12, 4, 70, -1, 7)
        pockets = [box(40, 30, 9, 100, 40, -4), box(10, 10, 9, 160, 40, 15)]
        solid = box(200, 100, 18).cut([dowel, slot, *pockets])
        self.assertTrue(self.plate(solid, 18, 20_000, 0, [("POCKET_5", 140)]).has_unseen_work)

    def test_rebates_on_both_faces_make_one_outline(self):
        lapped = box(200, 100, 18).cut([box(20, 100, 9), box(30, 100, 9, 170, 0, 9)])
        self.plate(lapped, 18, 20_000, 0, [("POCKET_9", 260)])

    def test_what_is_no_plate_has_its_reason(self):
        angle = ((0, 0), (80, 0), (80, 2), (2, 2), (2, 30), (0, 30))
        for reason, solid in (
            ("two flat, parallel faces", Part.makeSphere(20)),
            ("two flat, parallel faces", Part.makeCone(30, 0, 10)),
            ("flat, parallel faces", box(99, 99, 3).fuse(Part.makeSphere(9, Vector(50, 50)))),
            ("thicker than it is wide", drill(4, 0, 0)),
            ("thicker than it is wide", prism((0, 0), (100, 0), (0, 20))),
            ("as thick as it is long", box(50, 50, 50)),
            ("sloped or curved", Part.makeCone(30, 10, 15)),
            ("no flat outline", Part.Face(Part.Wire(Part.makeCircle(30))).extrude(Vector(4, 0, 5))),
            ("hollow", box(90, 90, 18).cut(box(10, 10, 5, 9, 9, 9))),
            ("bent sheet", prism(*angle)),
            ("bent sheet", prism(*angle, length=20)),
            ("a box", box(100, 80, 40).cut(box(96, 76, 40, 2, 2, 2))),
            ("a tube", drill(20, 0, 0, 0, 30).cut(drill(18, 0, 0))),
        ):
            with self.subTest(reason), self.assertRaisesRegex(NoPlate, reason):
                solids.plate_of(baked(solid).Solids[0])


class FlatTest(unittest.TestCase):
    SQUARE = polygon((0, 0), (100, 0), (100, 100), (0, 100))

    def test_loops_nest_by_depth_and_lines_stay_on_their_part(self):
        circles = [Part.makeCircle(radius, Vector(50, 50)) for radius in (30, 10)]
        line = Part.makeLine((5, 5, 0), (95, 5, 0))
        found = flats.flats_in(baked(Part.makeCompound([*self.SQUARE.Edges, *circles, line])))
        plates = [it.plate() for it in found]
        self.assertEqual([(len(it.holes), len(it.marks)) for it in plates], [(1, 1), (0, 0)])
        self.assertAlmostEqual(bounds(plates[0].outline).XLength, 100)

    def test_what_is_not_closed_and_flat_has_its_reason(self):
        hole = Part.makeCircle(9, Vector(50, 50))
        for reason, shapes in (
            (r"does not close, at \(0, ", self.SQUARE.Edges[:3]),
            ("does not close", [*self.SQUARE.Edges[:3], hole]),
            ("cross", [polygon((0, 0), (50, 50), (50, 0), (0, 50))]),
            ("cross", [self.SQUARE, Part.makeCircle(9, Vector(100, 50))]),
            ("one plane", [polygon((0, 0, 0), (50, 0, 0), (50, 50, 9), (0, 50, 0))]),
        ):
            with self.subTest(reason), self.assertRaisesRegex(NoPlate, reason):
                flats.flats_in(Part.makeCompound(shapes))
        with self.assertRaisesRegex(NoPlate, "curved"):
            flats.plate_of(drill(9, 0, 0).Faces[0])
