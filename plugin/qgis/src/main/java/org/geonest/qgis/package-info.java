/**
 * The Java end of the QGIS plugin. Both ends ship in one zip, so what they say to each other may
 * change in any release. Internal.
 */
@NullMarked
package org.geonest.qgis;

import org.jspecify.annotations.NullMarked;
