/**
 * Packs the boxes of rectangles, and of parts that are nearly so, by ruin and recreate. Internal.
 */
@NullMarked
package org.geonest.core.method.rectangle;

import org.jspecify.annotations.NullMarked;
