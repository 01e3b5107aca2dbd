/** GeoNest's commands in an OSGi shell. Internal. */
@NullMarked
package org.geonest.cli.gogo;

import org.jspecify.annotations.NullMarked;
