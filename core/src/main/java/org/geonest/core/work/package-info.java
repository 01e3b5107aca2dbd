/** Spreads work over threads without letting them change its result. Internal. */
@NullMarked
package org.geonest.core.work;

import org.jspecify.annotations.NullMarked;
