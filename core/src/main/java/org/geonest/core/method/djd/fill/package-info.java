/** Which pieces go into which bin: the paper's DJD (Algorithm 1). Internal. */
@NullMarked
package org.geonest.core.method.djd.fill;

import org.jspecify.annotations.NullMarked;
