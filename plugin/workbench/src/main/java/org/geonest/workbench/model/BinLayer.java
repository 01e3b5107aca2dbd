package org.geonest.workbench.model;

import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geonest.formats.io.Numbers;
import org.geonest.layers.MapUnit;
import org.geonest.layers.NestedLayers;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** One filled bin of a result. */
public final class BinLayer extends Layer {
  private final NestedLayers result;
  private final int index;
  private final Envelope sheetBounds;
  private final Path2D sheet;

  /** The layer that this bin is a polygon of, unless it is a sheet. */
  final Optional<PartsLayer> home;

  int nestNumber;

  private BinLayer(NestedLayers result, int index, SimpleFeature feature) {
    super(result.bins().get(index));
    this.result = result;
    this.index = index;
    Geometry outline = (Geometry) feature.getDefaultGeometry();
    home =
        Optional.ofNullable((PartsLayer.Row) feature.getUserData().get(PartsLayer.Row.class))
            .map(PartsLayer.Row::layer);
    sheetBounds = outline.getEnvelopeInternal();
    sheet = Sketch.pathOf(outline);
  }

  public static List<BinLayer> allOf(NestedLayers result) {
    List<BinLayer> layers = new ArrayList<>();
    for (SimpleFeature outline : DataUtilities.list(result.outlines())) {
      layers.add(new BinLayer(result, layers.size(), outline));
    }
    return layers;
  }

  public NestedLayers result() {
    return result;
  }

  public Path2D sheet() {
    return sheet;
  }

  @Override
  public String name() {
    return (nestNumber > 1 ? "Nest " + nestNumber + ", bin " : "Bin ") + (index + 1);
  }

  @Override
  public String detail() {
    return Numbers.percent(result.nest().bins().get(index).utilisation()) + " full";
  }

  @Override
  public Optional<MapUnit> unit() {
    return result.mapUnit();
  }

  @Override
  Envelope ownBounds() {
    return new Envelope(sheetBounds);
  }
}
