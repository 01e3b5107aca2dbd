/**
 * A rough first plan in next to no time, so that any time limit has something good to return.
 * Internal.
 */
@NullMarked
package org.geonest.core.method.skyline;

import org.jspecify.annotations.NullMarked;
