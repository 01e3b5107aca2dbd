/**
 * The last word on a layout, from JTS and the true outlines: it shares nothing with the search.
 * Internal.
 */
@NullMarked
package org.geonest.core.check;

import org.jspecify.annotations.NullMarked;
