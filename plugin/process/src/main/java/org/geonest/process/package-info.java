/**
 * The GeoTools process {@code geonest:nest}. Its name, parameters and results are the API; these
 * classes are internal.
 */
@NullMarked
package org.geonest.process;

import org.jspecify.annotations.NullMarked;
