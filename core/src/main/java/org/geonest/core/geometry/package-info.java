/** Plane geometry on flat arrays, for the hot path. Internal; it knows nothing of parts or bins. */
@NullMarked
package org.geonest.core.geometry;

import org.jspecify.annotations.NullMarked;
