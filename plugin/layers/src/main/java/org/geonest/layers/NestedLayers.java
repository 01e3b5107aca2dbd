package org.geonest.layers;

import java.util.List;
import java.util.Optional;
import org.geonest.core.model.Job;
import org.geonest.core.model.Nest;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.DataUtilities;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;

/**
 * The result of nesting, as map layers. Sheets lie side by side, clear of the sources and in their
 * CRS; bins from a layer stay where they are.
 */
public final class NestedLayers {
  private final BinLayers layers;
  private final List<SimpleFeatureCollection> bins;
  private final SimpleFeatureCollection outlines;
  private final PartList parts;
  private final Optional<Double> remnantWidth;
  private final double kerf;
  private final Job job;
  private final Nest nest;
  private final List<String> warnings;

  NestedLayers(
      BinLayers layers,
      PartList parts,
      Job job,
      Nest nest,
      List<String> warnings,
      Optional<Double> remnantWidth,
      double kerf) {
    this.kerf = kerf;
    this.remnantWidth = remnantWidth;
    this.layers = layers;
    bins = layers.binLayers();
    outlines = layers.outlines();
    this.parts = parts;
    this.job = job;
    this.nest = nest;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Returns the layers {@code bin_001}, {@code bin_002} and so on. A feature has its source's
   * attributes, and {@code bin}, {@code part}, {@code copy} and {@code rotation}.
   */
  public List<SimpleFeatureCollection> bins() {
    return bins;
  }

  /**
   * Returns the layer {@code outlines}: each bin with its {@code bin}, {@code parts} and {@code
   * fill}.
   */
  public SimpleFeatureCollection outlines() {
    return outlines;
  }

  /** Returns the features of all {@link #bins()} as one layer, {@code nested}. */
  public SimpleFeatureCollection allBins() {
    ListFeatureCollection all = layers.emptyBinLayer("nested");
    for (SimpleFeatureCollection bin : bins) {
      for (SimpleFeature part : DataUtilities.list(bin)) {
        all.add(SimpleFeatureBuilder.build(all.getSchema(), part.getAttributes(), part.getID()));
      }
    }
    return all;
  }

  /**
   * Works out the layer {@code remnants}: what is left of each bin and wide enough to keep, with
   * its {@code name}, {@code bin} and {@code area}. It can be the bin layer of another request.
   */
  public SimpleFeatureCollection remnants() {
    return layers.remnants(job.spacing(), remnantWidth);
  }

  /** Returns the unit of the layers, which is the bin layer's if there is one. */
  public Optional<MapUnit> mapUnit() {
    return layers.frame().unit();
  }

  public PartList parts() {
    return parts;
  }

  /** Returns the job that the engine was given, in the unit of {@link #parts()}. */
  public Job job() {
    return job;
  }

  /** Returns the width of the cut, in the unit of {@link #parts()}. The layers do not show it. */
  public double kerf() {
    return kerf;
  }

  /** Returns the layout in each bin's own coordinates, its scores and the unplaced parts. */
  public Nest nest() {
    return nest;
  }

  /** Returns the warnings of {@link #parts()}, and those that nesting added. */
  public List<String> warnings() {
    return warnings;
  }
}
