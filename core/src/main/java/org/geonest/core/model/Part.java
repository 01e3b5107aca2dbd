package org.geonest.core.model;

import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.operation.valid.IsValidOp;
import org.locationtech.jts.operation.valid.TopologyValidationError;

/** A shape to cut, some number of times. */
public final class Part {
  private final int id;
  private final String name;
  private final Geometry shape;
  private final int quantity;
  private final Rotations rotations;
  private final boolean mayMirror;

  private Part(Builder builder) {
    id = builder.id;
    name = builder.name;
    shape = builder.shape;
    quantity = builder.quantity;
    rotations = builder.rotations;
    mayMirror = builder.mayMirror;
  }

  /**
   * Starts a part that is wanted once, in any quarter turn.
   *
   * @param id a number that no other part of the job has
   * @param shape a valid polygon, or a multi-polygon that moves as one; anywhere, in either
   *     winding. It is not copied, so it must not be changed afterwards
   */
  public static Builder builder(int id, Geometry shape) {
    return new Builder(id, shape);
  }

  public int id() {
    return id;
  }

  public String name() {
    return name;
  }

  /** Returns the true outline, with its holes. Callers must not change it. */
  public Geometry shape() {
    return shape;
  }

  public int quantity() {
    return quantity;
  }

  public Rotations rotations() {
    return rotations;
  }

  /** Returns whether the part may be flipped over. */
  public boolean mayMirror() {
    return mayMirror;
  }

  @Override
  public String toString() {
    return name;
  }

  /** Collects the properties of a {@link Part}. */
  public static final class Builder {
    private final int id;
    private final Geometry shape;
    private String name;
    private int quantity = 1;
    private Rotations rotations = Rotations.QUARTER_TURNS;
    private boolean mayMirror;

    private Builder(int id, Geometry shape) {
      this.id = id;
      this.shape = shape;
      this.name = "part " + id;
    }

    public Builder name(String name) {
      this.name = name;
      return this;
    }

    public Builder quantity(int quantity) {
      this.quantity = quantity;
      return this;
    }

    public Builder rotations(Rotations rotations) {
      this.rotations = rotations;
      return this;
    }

    public Builder mayMirror(boolean mayMirror) {
      this.mayMirror = mayMirror;
      return this;
    }

    /** Returns the part, or throws {@link IllegalArgumentException} with what is wrong. */
    public Part build() {
      if (quantity < 0) {
        throw new IllegalArgumentException(name + ": the quantity is negative");
      }
      if (!(shape instanceof Polygonal) || shape.isEmpty()) {
        throw new IllegalArgumentException(name + ": the shape is not a polygon");
      }
      TopologyValidationError error = new IsValidOp(shape).getValidationError();
      if (error != null) {
        throw new IllegalArgumentException(name + ": " + error);
      }
      return new Part(this);
    }
  }
}
