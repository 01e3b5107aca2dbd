/**
 * The nesting engine. {@link org.geonest.core.Nester} and {@link org.geonest.core.model} are its
 * API; the other packages are the internal stages of the method.
 */
@NullMarked
package org.geonest.core;

import org.jspecify.annotations.NullMarked;
