/** The paper's method: merges pieces, chooses the stock, and fills it by DJD. Internal. */
@NullMarked
package org.geonest.core.method.djd;

import org.jspecify.annotations.NullMarked;
