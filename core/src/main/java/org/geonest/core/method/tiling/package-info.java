/** Searches for pieces that tile a rectangular sheet with no gap. Internal. */
@NullMarked
package org.geonest.core.method.tiling;

import org.jspecify.annotations.NullMarked;
