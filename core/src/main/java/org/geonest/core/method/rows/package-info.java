/** Parts in straight rows, each in its box, as panels and stalls are laid. Internal. */
@NullMarked
package org.geonest.core.method.rows;

import org.jspecify.annotations.NullMarked;
