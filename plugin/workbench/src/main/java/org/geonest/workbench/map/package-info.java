/** The map: painting, panning, zooming and selecting. */
@NullMarked
package org.geonest.workbench.map;

import org.jspecify.annotations.NullMarked;
