package org.geonest.layers;

import org.geotools.api.feature.simple.SimpleFeature;

/**
 * The feature that a part came from.
 *
 * @param scale the factor that took the feature's coordinates to the job's unit; for a part that
 *     was laid flat on the ground, from the unit of its map, or from metres
 */
public record PartOrigin(PartSource source, SimpleFeature feature, double scale) {}
