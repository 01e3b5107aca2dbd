package org.geonest.benchmarks;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.geonest.core.method.djd.Djd;
import org.geonest.core.method.djd.place.Strategy;
import org.geonest.core.method.overlap.Improver;
import org.geonest.core.model.Algorithm;
import org.geonest.core.model.Job;
import org.geonest.core.model.NestOptions;
import org.geonest.core.model.Progress;
import org.geonest.core.piece.PreparedJob;
import org.geonest.core.piece.Spot;
import org.geonest.core.plan.Layout;
import org.geonest.core.plan.Search;
import org.geonest.core.work.Workers;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** How many places a second the improvement evaluates, on one thread, for 40 irregular parts. */
@State(Scope.Thread)
@BenchmarkMode(Mode.Throughput)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseParallelGC")
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 6, time = 1)
@OutputTimeUnit(TimeUnit.SECONDS)
public class ImproveBenchmark {
  private static final int EVALUATIONS = 500_000;

  private final Workers workers = new Workers(1, Progress.NONE);
  private final Improver improver;

  public ImproveBenchmark() {
    Job job = Job.onRoll(800).addParts(Orders.of(20, 2).parts()).build();
    NestOptions start = NestOptions.builder().algorithm(Algorithm.ICAD_ONLY).build();
    Search search = new Search(new PreparedJob(job, workers), start, workers, Progress.NONE);
    Layout layout = search.run(List.of(new Djd(search, false, Strategy.ICAD))).layouts().get(0);
    improver =
        new Improver(
            List.of(layout.sheet()),
            List.of(layout.spots().stream().map(Spot::placed).toList()),
            true);
  }

  @Benchmark
  @OperationsPerInvocation(EVALUATIONS)
  public long evaluations() {
    return improver.run(1, 0, done -> (double) done / EVALUATIONS, workers, spots -> {});
  }
}
