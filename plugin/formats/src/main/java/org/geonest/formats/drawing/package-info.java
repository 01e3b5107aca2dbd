/**
 * Finds the parts in a drawing: joins loose curves into loops, nests the loops into outlines and
 * holes, and gives each part the marks and text that lie on it. Internal.
 */
@NullMarked
package org.geonest.formats.drawing;

import org.jspecify.annotations.NullMarked;
