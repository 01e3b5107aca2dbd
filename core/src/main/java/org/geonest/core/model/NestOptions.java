package org.geonest.core.model;

/** How the engine searches. The number of threads never changes the layout. */
public final class NestOptions {
  private final Algorithm algorithm;
  private final double mergeThreshold;
  private final int threads;

  private NestOptions(Builder builder) {
    algorithm = builder.algorithm;
    mergeThreshold = builder.mergeThreshold;
    threads = builder.threads;
  }

  /** Returns {@link Algorithm#AUTO} with a merge threshold of 2, on all cores. */
  public static NestOptions defaults() {
    return builder().build();
  }

  /** Starts from the {@link #defaults()}. */
  public static Builder builder() {
    return new Builder();
  }

  public Algorithm algorithm() {
    return algorithm;
  }

  /** Returns the paper's T: the least fitness at which two pieces are merged. */
  public double mergeThreshold() {
    return mergeThreshold;
  }

  public int threads() {
    return threads;
  }

  /** Collects {@link NestOptions}. A bad value throws {@link IllegalArgumentException}. */
  public static final class Builder {
    private Algorithm algorithm = Algorithm.AUTO;
    private double mergeThreshold = 2;
    private int threads = Runtime.getRuntime().availableProcessors();

    private Builder() {}

    public Builder algorithm(Algorithm algorithm) {
      this.algorithm = algorithm;
      return this;
    }

    public Builder mergeThreshold(double mergeThreshold) {
      if (!(mergeThreshold >= 0 && Double.isFinite(mergeThreshold))) {
        throw new IllegalArgumentException("the merge threshold must be zero or more");
      }
      this.mergeThreshold = mergeThreshold;
      return this;
    }

    public Builder threads(int threads) {
      if (threads < 1) {
        throw new IllegalArgumentException("at least one thread is needed");
      }
      this.threads = threads;
      return this;
    }

    public NestOptions build() {
      return new NestOptions(this);
    }
  }
}
