/**
 * Where a piece goes within one bin: the paper's CAD and ICAD (Algorithm 3). Internal.
 *
 * <p>Layouts and start lists are immutable and share their history, so a search can branch, and
 * threads can share them, at almost no cost.
 */
@NullMarked
package org.geonest.core.method.djd.place;

import org.jspecify.annotations.NullMarked;
