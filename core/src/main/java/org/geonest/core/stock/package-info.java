/** Chooses what to cut from: which bins, how much of a roll, or all of an area. Internal. */
@NullMarked
package org.geonest.core.stock;

import org.jspecify.annotations.NullMarked;
