package org.geonest.workbench.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.data.DataUtilities;

/** Finds attributes by name in any letter case, as the nesting service does. */
final class Columns {
  private Columns() {}

  /** Returns the first of these attributes that a schema has, as the schema spells it. */
  static Optional<String> find(SimpleFeatureType schema, String... names) {
    List<String> columns = List.of(DataUtilities.attributeNames(schema));
    return Stream.of(names)
        .flatMap(name -> columns.stream().filter(name::equalsIgnoreCase))
        .findFirst();
  }

  static String text(SimpleFeature feature, String... names) {
    return find(feature.getType(), names)
        .map(feature::getAttribute)
        .map(Object::toString)
        .orElse("");
  }
}
