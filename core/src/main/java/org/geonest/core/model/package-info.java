/**
 * What goes into the engine and what comes out. Every type is immutable.
 *
 * <p>All lengths of one job share a unit, whichever it is. Angles are counter-clockwise degrees.
 * Inputs are made with builders; results are records that only the engine needs to construct.
 */
@NullMarked
package org.geonest.core.model;

import org.jspecify.annotations.NullMarked;
