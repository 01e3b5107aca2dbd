package org.geonest.layers;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The unit of a layer's coordinates: a length, or the degree. */
public final class MapUnit {
  public static final MapUnit MILLIMETRE = new MapUnit("mm", 1);
  public static final MapUnit CENTIMETRE = new MapUnit("cm", 10);
  public static final MapUnit METRE = new MapUnit("m", 1000);
  public static final MapUnit INCH = new MapUnit("in", 25.4);
  public static final MapUnit FOOT = new MapUnit("ft", 304.8);
  public static final MapUnit US_SURVEY_FOOT = new MapUnit("us-ft", 1_200_000.0 / 3937);

  /** Not a length: a layer in degrees is nested in metres on the ground. */
  public static final MapUnit DEGREE = new MapUnit("degree", Double.NaN);

  private static final List<MapUnit> NAMED =
      List.of(
          MILLIMETRE,
          CENTIMETRE,
          METRE,
          INCH,
          FOOT,
          US_SURVEY_FOOT,
          new MapUnit("um", 0.001),
          new MapUnit("dm", 100),
          new MapUnit("km", 1e6),
          new MapUnit("mil", 0.0254),
          new MapUnit("pt", 25.4 / 72),
          new MapUnit("yd", 914.4),
          new MapUnit("mi", 1_609_344));

  private static final Map<String, String> SPELLED_OUT =
      Map.of(
          "millimet(re|er)s?", "mm",
          "centimet(re|er)s?", "cm",
          "met(re|er)s?", "m",
          "kilomet(re|er)s?", "km",
          "inch(es)?|\"", "in",
          "foot|feet|'", "ft",
          "usft|ftus|ft-us", "us-ft");

  private static final String UNNAMED_SUFFIX = "*mm";

  private final String symbol;
  private final double millimetres;

  private MapUnit(String symbol, double millimetres) {
    this.symbol = symbol;
    this.millimetres = millimetres;
  }

  /** Returns the unit with this {@link #symbol()} or English name, in any letter case. */
  public static MapUnit parse(String text) {
    String name = text.strip().toLowerCase(Locale.ROOT);
    for (MapUnit unit : NAMED) {
      if (unit.symbol.equals(name)) {
        return unit;
      }
    }
    for (Map.Entry<String, String> spelling : SPELLED_OUT.entrySet()) {
      if (name.matches(spelling.getKey())) {
        return parse(spelling.getValue());
      }
    }
    if (name.matches("\\d+(\\.\\d+)?(e-?\\d+)?\\*mm")) {
      return ofMillimetres(Double.parseDouble(name.replace(UNNAMED_SUFFIX, "")));
    }
    String known = NAMED.stream().map(MapUnit::symbol).collect(Collectors.joining(", "));
    throw new IllegalArgumentException("'" + text + "' is not a unit; use one of " + known);
  }

  /** Returns the unit of this length, by its usual name if it has one. */
  public static MapUnit ofMillimetres(double millimetres) {
    if (!(millimetres > 0 && Double.isFinite(millimetres))) {
      throw new IllegalArgumentException("a unit must have a length above zero");
    }
    return NAMED.stream()
        .filter(unit -> Math.abs(unit.millimetres / millimetres - 1) < 1e-7)
        .findFirst()
        .orElseGet(() -> new MapUnit(millimetres + UNNAMED_SUFFIX, millimetres));
  }

  /** Returns the short name, such as {@code mm}. */
  public String symbol() {
    return symbol;
  }

  /** Returns how many of the other unit make one of this. Both must be lengths. */
  public double in(MapUnit other) {
    if (equals(other)) {
      return 1;
    }
    if (equals(DEGREE) || other.equals(DEGREE)) {
      throw new IllegalArgumentException("degrees cannot be converted to or from a length");
    }
    return millimetres / other.millimetres;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MapUnit that && symbol.equals(that.symbol);
  }

  @Override
  public int hashCode() {
    return symbol.hashCode();
  }

  @Override
  public String toString() {
    return symbol;
  }
}
