package org.geonest.workbench.model;

import java.util.List;
import java.util.Optional;

/** What a workspace file holds. */
public record SavedWorkspace(
    List<Layer> layers, List<Result> results, Optional<Layer> active, List<Notice> notices) {
  public static final String EXTENSION = "geonest";
  static final int VERSION = 1;
  static final String FORMAT = "GeoNest workspace";
  static final String INDEX = "workspace.json";
}
