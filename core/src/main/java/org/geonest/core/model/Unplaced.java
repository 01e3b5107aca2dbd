package org.geonest.core.model;

/** Copies of a part that have no place, and the reason in words for the user. */
public record Unplaced(Part part, int count, String reason) {}
