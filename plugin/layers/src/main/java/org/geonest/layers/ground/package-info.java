/** What a map's coordinates measure on the ground. Internal. */
@NullMarked
package org.geonest.layers.ground;

import org.jspecify.annotations.NullMarked;
