package org.geonest.layers.terms;

/**
 * Something that rides on a feature in its coordinates. It holds only where the map is true to
 * scale, so a part that is laid flat on the ground goes without it.
 */
public interface Drawn {}
