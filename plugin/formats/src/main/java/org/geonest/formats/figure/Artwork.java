package org.geonest.formats.figure;

import java.util.List;
import java.util.Optional;
import org.geonest.core.model.Placement;
import org.geonest.layers.PartList;
import org.geonest.layers.PartOrigin;
import org.geotools.api.feature.simple.SimpleFeature;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * All that was drawn for one part. It rides on the part's feature.
 *
 * @param marks text, and bend, etch and engraving lines
 * @param cuts the holes, and last the outline
 */
public record Artwork(List<Entity> marks, List<Entity> cuts) {

  /** Returns a part's artwork where it was placed in its bin, and then mapped onwards. */
  public static Optional<Artwork> placed(
      PartList parts, Placement placement, AffineTransformation onwards) {
    PartOrigin origin = parts.originOf(placement.part());
    AffineTransformation map =
        AffineTransformation.scaleInstance(origin.scale(), origin.scale())
            .compose(placement.transformation())
            .compose(onwards);
    return Optional.ofNullable((Artwork) origin.feature().getUserData().get(Artwork.class))
        .map(drawn -> drawn.moved(map));
  }

  public Artwork moved(AffineTransformation map) {
    return new Artwork(
        marks.stream().map(mark -> mark.moved(map)).toList(),
        cuts.stream().map(cut -> cut.moved(map)).toList());
  }

  public void attachTo(SimpleFeature feature) {
    feature.getUserData().put(Artwork.class, this);
  }
}
