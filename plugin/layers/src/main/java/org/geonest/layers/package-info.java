/**
 * Nests the polygons of GeoTools feature layers, and returns one layer per bin. Every front end
 * calls {@link org.geonest.layers.NestingService}; sources are only ever read.
 */
@NullMarked
package org.geonest.layers;

import org.jspecify.annotations.NullMarked;
