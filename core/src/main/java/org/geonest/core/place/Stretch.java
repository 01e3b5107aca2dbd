package org.geonest.core.place;

/** An interval of x. */
record Stretch(double from, double to) {}
