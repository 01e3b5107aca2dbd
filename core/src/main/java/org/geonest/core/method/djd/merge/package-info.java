/**
 * The paper's piece merge (Algorithm 2): joins pieces whose outlines complement each other.
 * Internal.
 */
@NullMarked
package org.geonest.core.method.djd.merge;

import org.jspecify.annotations.NullMarked;
