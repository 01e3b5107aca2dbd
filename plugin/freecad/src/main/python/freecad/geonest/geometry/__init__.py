"""From FreeCAD's shapes to plates. Nothing here touches a document, so any thread may run it."""
