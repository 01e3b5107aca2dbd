package org.geonest.benchmarks;

import java.util.concurrent.TimeUnit;
import org.geonest.core.Nester;
import org.geonest.core.model.Nest;
import org.geonest.core.model.NestOptions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The default on 10,000 and 100,000 parts of 100 kinds, in 2 GB and from a cold start, as a user
 * meets it.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@Fork(
    value = 3,
    jvmArgsAppend = {"-XX:+UseParallelGC", "-Xmx2g"})
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@OutputTimeUnit(TimeUnit.SECONDS)
public class OrderBenchmark {
  private static final int KINDS = 100;

  @Param({"10000", "100000"})
  public int parts;

  @Benchmark
  public Nest nest() {
    return new Nester(NestOptions.defaults()).nest(Orders.of(KINDS, parts / KINDS));
  }
}
