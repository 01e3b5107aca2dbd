package org.geonest.formats.figure;

import java.util.List;
import java.util.Optional;
import org.geotools.api.feature.simple.SimpleFeature;

/** All that was drawn for one part: its outline, holes, marks and text. It rides on the feature. */
public record Artwork(List<Entity> entities) {

  public static Optional<Artwork> of(SimpleFeature feature) {
    return Optional.ofNullable((Artwork) feature.getUserData().get(Artwork.class));
  }

  public void attachTo(SimpleFeature feature) {
    feature.getUserData().put(Artwork.class, this);
  }
}
