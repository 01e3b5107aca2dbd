/**
 * The Java end of the plugins for QGIS and FreeCAD. Both ends ship in one zip, so what they say to
 * each other may change in any release. Internal.
 */
@NullMarked
package org.geonest.bridge;

import org.jspecify.annotations.NullMarked;
