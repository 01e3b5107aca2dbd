/** SVG: the picture of a result. Internal. */
@NullMarked
package org.geonest.formats.svg;

import org.jspecify.annotations.NullMarked;
