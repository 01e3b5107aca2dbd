package org.geonest.core.model;

import java.util.OptionalInt;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;

/** A size of rectangular sheet, and how many of them there are. */
public final class Bin {
  private final int id;
  private final double minX;
  private final double minY;
  private final double width;
  private final double height;
  private final OptionalInt stock;
  private final double cost;

  private Bin(Builder builder) {
    id = builder.id;
    minX = builder.minX;
    minY = builder.minY;
    width = builder.width;
    height = builder.height;
    stock = builder.stock;
    cost = builder.cost;
  }

  /** Starts a sheet with its lower left corner at the origin, a cost of 1 and no end of stock. */
  public static Builder rectangle(double width, double height) {
    return new Builder(width, height);
  }

  public int id() {
    return id;
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  public double area() {
    return width * height;
  }

  /** Returns where the sheet lies; placements are in these coordinates. */
  public Envelope bounds() {
    return new Envelope(minX, minX + width, minY, minY + height);
  }

  /** Returns the sheet as a polygon. */
  public Polygon shape() {
    return (Polygon) new GeometryFactory().toGeometry(bounds());
  }

  /** Returns how many sheets there are, or nothing if there is no limit. */
  public OptionalInt stock() {
    return stock;
  }

  /** Returns the price of one sheet. */
  public double cost() {
    return cost;
  }

  /** Collects the properties of a {@link Bin}. */
  public static final class Builder {
    private static final double SHORTEST_SIDE = 1e-30;
    private static final double LONGEST_SIDE = 1e30;

    private final double width;
    private final double height;
    private int id;
    private double minX;
    private double minY;
    private OptionalInt stock = OptionalInt.empty();
    private double cost = 1;

    private Builder(double width, double height) {
      this.width = width;
      this.height = height;
    }

    public Builder id(int id) {
      this.id = id;
      return this;
    }

    /** Sets the lower left corner. */
    public Builder corner(double x, double y) {
      minX = x;
      minY = y;
      return this;
    }

    public Builder stock(int stock) {
      this.stock = OptionalInt.of(stock);
      return this;
    }

    public Builder cost(double cost) {
      this.cost = cost;
      return this;
    }

    /** Returns the bin, or throws {@link IllegalArgumentException} with what is wrong. */
    public Bin build() {
      if (!(Math.min(width, height) >= SHORTEST_SIDE && Math.max(width, height) <= LONGEST_SIDE)) {
        throw new IllegalArgumentException(
            "a bin's width and height must be above zero and finite");
      }
      if (!(minX + width > minX && minY + height > minY)) {
        throw new IllegalArgumentException(
            "a bin's corner is too far from the origin for its size");
      }
      if (stock.orElse(0) < 0 || !(cost >= 0 && Double.isFinite(cost))) {
        throw new IllegalArgumentException("a bin's stock and cost must be zero or more");
      }
      return new Bin(this);
    }
  }
}
