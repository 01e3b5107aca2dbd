"""Reads FreeCAD's documents, which only the main thread may do."""
