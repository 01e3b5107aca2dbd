/**
 * Improves a layout by overlap minimisation: the last sheet is cut a little shorter, and pieces
 * move to wherever they overlap least, until none does. Internal.
 */
@NullMarked
package org.geonest.core.method.overlap;

import org.jspecify.annotations.NullMarked;
