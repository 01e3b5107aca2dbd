/**
 * Turns a job into plain pieces near the origin, and placed pieces back into placements, so that
 * the search knows nothing of parts, holes or map coordinates. Internal.
 */
@NullMarked
package org.geonest.core.piece;

import org.jspecify.annotations.NullMarked;
