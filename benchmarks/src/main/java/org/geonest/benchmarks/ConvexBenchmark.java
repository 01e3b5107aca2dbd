package org.geonest.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.geonest.core.geometry.Convex;
import org.geonest.core.geometry.ConvexSplitter;
import org.geonest.core.geometry.Ring;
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

/** The innermost loop: one convex cell against another, about half of which overlap. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseParallelGC")
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(ConvexBenchmark.PAIRS)
public class ConvexBenchmark {
  static final int PAIRS = 1024;
  private static final double TOUCH = 1e-5;

  private final Convex[] cells = new Convex[PAIRS + 1];
  private final double[] offsets = new double[PAIRS + 1];

  public ConvexBenchmark() {
    Random random = new Random(1);
    Arrays.setAll(
        cells, i -> new Convex(ConvexSplitter.split(Ring.shellOf(Orders.part(random))).get(0)));
    Arrays.setAll(offsets, i -> random.nextDouble(-80, 80));
  }

  @Benchmark
  public int overlaps() {
    int count = 0;
    for (int i = 0; i < PAIRS; i++) {
      count += cells[i].overlaps(cells[i + 1], offsets[i], offsets[i + 1], TOUCH) ? 1 : 0;
    }
    return count;
  }

  @Benchmark
  public double travel() {
    double way = 0;
    for (int i = 0; i < PAIRS; i++) {
      way += cells[i].travel(cells[i + 1], offsets[i], 400, 0, -1, 800, TOUCH);
    }
    return way;
  }
}
