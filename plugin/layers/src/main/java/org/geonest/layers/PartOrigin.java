package org.geonest.layers;

import org.geotools.api.feature.simple.SimpleFeature;

/**
 * The feature that a part came from.
 *
 * @param scale the factor that took the feature's coordinates to the job's unit
 */
public record PartOrigin(PartSource source, SimpleFeature feature, double scale) {}
