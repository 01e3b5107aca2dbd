package org.geonest.cli;

import java.util.Optional;
import org.geonest.core.model.Algorithm;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Rotations;
import org.geonest.formats.Inputs;
import org.geonest.layers.NestRequest;
import org.geotools.api.filter.Filter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that decide how parts are nested. */
final class NestingOptions {
  @Option(
      names = "--bin",
      paramLabel = "WxH[,stock=N][,cost=C]",
      description = "The sheet's size, such as 2440x1220 or 48x96in. A job file brings its own.")
  private @Nullable BinSize bin;

  @Option(
      names = "--rotations",
      paramLabel = "ANGLES",
      description =
          "The allowed turns in degrees, such as 0,180 or step:15 (default: 0,90,180,270).")
  private @Nullable Rotations rotations;

  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "auto (default), mergedjd, merge-only, icad-only or djd.")
  private Algorithm algorithm = NestOptions.defaults().algorithm();

  @Option(
      names = "--merge-threshold",
      paramLabel = "T",
      description = "The least fitness at which two pieces are merged (default: 2).")
  private double mergeThreshold = NestOptions.defaults().mergeThreshold();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "How many threads to use (default: all cores). It never changes the layout.")
  private int threads = NestOptions.defaults().threads();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed for random choices. The present algorithms make none.")
  @SuppressWarnings("UnusedVariable")
  private long seed;

  NestOptions engineOptions() {
    NestOptions.Builder options = NestOptions.builder().algorithm(algorithm);
    set("--merge-threshold", () -> options.mergeThreshold(mergeThreshold));
    set("--threads", () -> options.threads(threads));
    return options.build();
  }

  private static void set(String option, Runnable setter) {
    try {
      setter.run();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(option + ": " + e.getMessage(), e);
    }
  }

  NestRequest request(Inputs inputs, Filter selection) {
    BinSize size =
        Optional.ofNullable(bin)
            .or(() -> inputs.bin().map(own -> new BinSize(own, inputs.binUnit())))
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        inputs.files().get(0)
                            + ": there is no bin to nest into; give its size, as in --bin 2440x1220"));
    NestRequest.Builder request =
        NestRequest.builder(size.bin()).selection(selection).options(engineOptions());
    inputs.sources().forEach(request::addSource);
    size.unit().ifPresent(request::binUnit);
    Optional.ofNullable(rotations).ifPresent(request::rotations);
    return request.build();
  }
}
