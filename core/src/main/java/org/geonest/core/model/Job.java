package org.geonest.core.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The parts to cut and the sheet to cut them from. */
public final class Job {
  private final List<Part> parts;
  private final Bin bin;

  private Job(Builder builder) {
    parts = List.copyOf(builder.parts);
    bin = builder.bin;
  }

  /** Starts a job on sheets of this size. */
  public static Builder builder(Bin bin) {
    return new Builder(bin);
  }

  public List<Part> parts() {
    return parts;
  }

  /** Returns the sheet sizes on offer. This release takes one. */
  public List<Bin> bins() {
    return List.of(bin);
  }

  /** Collects the parts of a {@link Job}. */
  public static final class Builder {
    private final Bin bin;
    private final List<Part> parts = new ArrayList<>();

    private Builder(Bin bin) {
      this.bin = bin;
    }

    public Builder addPart(Part part) {
      parts.add(part);
      return this;
    }

    public Builder addParts(Collection<Part> more) {
      parts.addAll(more);
      return this;
    }

    /** Returns the job, or throws {@link IllegalArgumentException} with what is wrong. */
    public Job build() {
      Set<Integer> ids = new HashSet<>();
      long copies = 0;
      for (Part part : parts) {
        if (!ids.add(part.id())) {
          throw new IllegalArgumentException("two parts have the id " + part.id());
        }
        copies += part.quantity();
      }
      if (copies > Integer.MAX_VALUE) {
        throw new IllegalArgumentException(copies + " copies are more than one job can count");
      }
      return new Job(this);
    }
  }
}
