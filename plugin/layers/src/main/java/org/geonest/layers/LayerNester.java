package org.geonest.layers;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.geonest.core.Nester;
import org.geonest.core.model.Bin;
import org.geonest.core.model.Job;
import org.geonest.core.model.Nest;
import org.geonest.core.model.Progress;
import org.geotools.api.filter.Filter;
import org.geotools.api.util.ProgressListener;
import org.locationtech.jts.geom.Envelope;
import org.osgi.service.component.annotations.Component;

/** The {@link NestingService}. It holds no state, so any number of threads may share it. */
@Component
public final class LayerNester implements NestingService {
  public LayerNester() {}

  @Override
  public NestedLayers nest(NestRequest request, ProgressListener listener) throws IOException {
    listener.started();
    PartReader reader = new PartReader(request.sources(), request.selection(), request.rotations());
    reader.refuseDegrees();
    PartList parts = reader.read(request.binUnit());
    if (parts.parts().isEmpty()) {
      throw new IllegalArgumentException(reader.whyEmpty());
    }
    Job job = Job.builder(binIn(parts.unit(), request)).addParts(parts.parts()).build();
    Nest nest = new Nester(request.options()).nest(job, progressTo(listener));
    Envelope taken = new Envelope(request.clearOf());
    taken.expandToInclude(reader.mapBounds());
    BinLayers layers = new BinLayers(parts, reader.schemas(), reader.mapSchema(), taken);
    List<String> warnings = new ArrayList<>(parts.warnings());
    warnings.addAll(layers.warnings());
    UnitAdvice.forOversizedParts(job, nest, parts.unit(), request.binUnit().isPresent())
        .ifPresent(warnings::add);
    listener.complete();
    return new NestedLayers(layers, parts, job, nest, warnings);
  }

  @Override
  public PartList inspect(List<PartSource> sources, Filter selection) throws IOException {
    return new PartReader(sources, selection, Optional.empty()).read(Optional.empty());
  }

  private static Bin binIn(Optional<MapUnit> jobUnit, NestRequest request) {
    Bin bin = request.bin();
    if (jobUnit.isEmpty() || request.binUnit().isEmpty()) {
      return bin;
    }
    double scale = request.binUnit().get().in(jobUnit.get());
    Bin.Builder scaled =
        Bin.rectangle(bin.width() * scale, bin.height() * scale)
            .corner(bin.bounds().getMinX() * scale, bin.bounds().getMinY() * scale)
            .id(bin.id())
            .cost(bin.cost());
    bin.stock().ifPresent(scaled::stock);
    return scaled.build();
  }

  private static Progress progressTo(ProgressListener listener) {
    return new Progress() {
      @Override
      public void placed(int placed, int total) {
        listener.progress(100f * placed / total);
      }

      @Override
      public boolean isCancelled() {
        return listener.isCanceled();
      }
    };
  }
}
