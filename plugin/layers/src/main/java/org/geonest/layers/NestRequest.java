package org.geonest.layers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geonest.core.model.Bin;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Rotations;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.filter.Filter;
import org.locationtech.jts.geom.Envelope;

/** What to nest, into what, and how. The job's unit is that of the first source that has one. */
public final class NestRequest {
  private final List<PartSource> sources;
  private final Filter selection;
  private final Bin bin;
  private final Optional<MapUnit> binUnit;
  private final Optional<Rotations> rotations;
  private final NestOptions options;
  private final Envelope clearOf;

  private NestRequest(Builder builder) {
    sources = List.copyOf(builder.sources);
    selection = builder.selection;
    bin = builder.bin;
    binUnit = builder.binUnit;
    rotations = builder.rotations;
    options = builder.options;
    clearOf = new Envelope(builder.clearOf);
  }

  /** Starts a request to nest into bins of this size. */
  public static Builder builder(Bin bin) {
    return new Builder(bin);
  }

  List<PartSource> sources() {
    return sources;
  }

  Filter selection() {
    return selection;
  }

  Bin bin() {
    return bin;
  }

  Optional<MapUnit> binUnit() {
    return binUnit;
  }

  Optional<Rotations> rotations() {
    return rotations;
  }

  NestOptions options() {
    return options;
  }

  Envelope clearOf() {
    return clearOf;
  }

  /** Collects the properties of a {@link NestRequest}. */
  public static final class Builder {
    private final Bin bin;
    private final List<PartSource> sources = new ArrayList<>();
    private final Envelope clearOf = new Envelope();
    private Filter selection = Filter.INCLUDE;
    private Optional<MapUnit> binUnit = Optional.empty();
    private Optional<Rotations> rotations = Optional.empty();
    private NestOptions options = NestOptions.defaults();

    private Builder(Bin bin) {
      this.bin = bin;
    }

    public Builder addSource(SimpleFeatureSource features) {
      return addSource(PartSource.of(features));
    }

    public Builder addSource(PartSource source) {
      sources.add(source);
      return this;
    }

    /** Nests only the features that pass this filter. */
    public Builder selection(Filter selection) {
      this.selection = selection;
      return this;
    }

    /** Sets the unit of the bin's size, where that is not the job's unit. */
    public Builder binUnit(MapUnit unit) {
      binUnit = Optional.of(unit);
      return this;
    }

    /**
     * Sets the allowed rotations, in place of quarter turns. A feature with rotations of its own
     * keeps those that are also in this set.
     */
    public Builder rotations(Rotations rotations) {
      this.rotations = Optional.of(rotations);
      return this;
    }

    public Builder options(NestOptions options) {
      this.options = options;
      return this;
    }

    /** Keeps the bins off an area of the map, such as the layer that a source was taken from. */
    public Builder clearOf(Envelope area) {
      clearOf.expandToInclude(area);
      return this;
    }

    public NestRequest build() {
      if (sources.isEmpty()) {
        throw new IllegalArgumentException("there is no layer to nest");
      }
      return new NestRequest(this);
    }
  }
}
