package org.geonest.layers.settings;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geonest.layers.MapUnit;

/** A length as a user wrote it, with or without a unit. */
public record Length(double value, Optional<MapUnit> unit) {
  private static final double LONGEST = 1e30;
  private static final Pattern FORM =
      Pattern.compile("\\s*([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?)\\s*([^\\d.,\\s].*)?");

  /** Reads text such as {@code 3}, {@code 0.1mm} or {@code 48 in}. */
  public static Length parse(String text) {
    Matcher matcher = FORM.matcher(text);
    if (!matcher.matches()) {
      throw new IllegalArgumentException("'" + text + "' is not a length such as 3 or 0.5in");
    }
    return new Length(
        Double.parseDouble(matcher.group(1)),
        Optional.ofNullable(matcher.group(2)).map(MapUnit::parse));
  }

  /** Returns the length in the given unit. A bare number is taken to be in it already. */
  public double in(MapUnit target) {
    return value * unit.map(own -> own.in(target)).orElse(1.0);
  }

  /** Returns this length, or throws with a message that calls it by the given name. */
  Length zeroOrMore(String name) {
    if (!(value >= 0 && value < LONGEST)) {
      throw new IllegalArgumentException(name + " must be zero or more");
    }
    return this;
  }
}
