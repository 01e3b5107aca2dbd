package org.geonest.core.piece;

/** An interval of x. */
public record Stretch(double from, double to) {}
