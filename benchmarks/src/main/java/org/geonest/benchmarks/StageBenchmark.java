package org.geonest.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.geonest.core.geometry.Turn;
import org.geonest.core.method.djd.merge.PieceMerger;
import org.geonest.core.method.djd.place.GrowingLayout;
import org.geonest.core.method.djd.place.Starts;
import org.geonest.core.method.djd.place.Strategy;
import org.geonest.core.model.Progress;
import org.geonest.core.piece.Piece;
import org.geonest.core.piece.Poses;
import org.geonest.core.piece.PreparedJob;
import org.geonest.core.piece.Sheet;
import org.geonest.core.work.Workers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The engine's stages on one thread: merging 100 parts, and one more part in a bin that has 30. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseParallelGC")
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class StageBenchmark {
  private static final int PLACED = 30;

  private final Workers workers = new Workers(1, Progress.NONE);
  private final PreparedJob job = new PreparedJob(Orders.of(100, 1), workers);
  private final Sheet sheet =
      Sheet.of(job.job().bins().get(0).shape(), job.clearance(), Turn.NONE).orElseThrow();
  private final GrowingLayout empty = new GrowingLayout(sheet, Strategy.ICAD);
  private final Starts startsInEmpty = startsOf(PLACED);
  private final GrowingLayout layout;
  private final Starts starts;

  public StageBenchmark() {
    GrowingLayout growing = empty;
    for (int i = 0; i < PLACED; i++) {
      growing = startsOf(i).in(growing, workers).place(workers);
    }
    layout = growing;
    starts = startsInEmpty.in(layout, workers);
  }

  private Starts startsOf(int piece) {
    return Starts.of(new Poses(job.pieces().get(piece), job.clearance()), empty);
  }

  @Benchmark
  public List<Piece> merge() {
    return PieceMerger.merge(job.pieces(), sheet::holds, job.clearance().tolerance(), 2, workers);
  }

  @Benchmark
  public Starts findStarts() {
    return startsInEmpty.in(layout, workers);
  }

  @Benchmark
  public GrowingLayout slideAndPlace() {
    return starts.place(workers);
  }
}
