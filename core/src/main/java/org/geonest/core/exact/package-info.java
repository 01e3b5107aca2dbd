/** Searches for pieces that tile a rectangular sheet with no gap. Internal. */
@NullMarked
package org.geonest.core.exact;

import org.jspecify.annotations.NullMarked;
