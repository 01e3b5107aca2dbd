package org.geonest.formats.svg;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geonest.formats.io.FormatException;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Reads a {@code transform} attribute. */
final class SvgTransforms {
  private static final Pattern STEP =
      Pattern.compile("\\G[\\s,]*+([a-z]++)\\s*+\\(([^)]*+)\\)\\s*+");

  private SvgTransforms() {}

  static AffineTransformation parse(String list) {
    String text = list.toLowerCase(Locale.ROOT).replaceAll("px|deg|^none$", "");
    AffineTransformation all = new AffineTransformation();
    Matcher step = STEP.matcher(text);
    int end = 0;
    while (step.find()) {
      all.composeBefore(step(step.group(1), NumberScanner.all(step.group(2))));
      end = step.end();
    }
    if (end < text.length()) {
      throw new IllegalArgumentException(
          FormatException.quote(text.substring(end)) + " is not a transform");
    }
    return all;
  }

  private static AffineTransformation step(String name, double[] v) {
    return switch (name + v.length) {
      case "matrix6" -> new AffineTransformation(v[0], v[2], v[4], v[1], v[3], v[5]);
      case "translate1", "translate2" ->
          AffineTransformation.translationInstance(v[0], v.length == 1 ? 0 : v[1]);
      case "scale1", "scale2" -> AffineTransformation.scaleInstance(v[0], v[v.length - 1]);
      case "rotate1" -> AffineTransformation.rotationInstance(Math.toRadians(v[0]));
      case "rotate3" -> AffineTransformation.rotationInstance(Math.toRadians(v[0]), v[1], v[2]);
      case "skewx1" -> AffineTransformation.shearInstance(Math.tan(Math.toRadians(v[0])), 0);
      case "skewy1" -> AffineTransformation.shearInstance(0, Math.tan(Math.toRadians(v[0])));
      default ->
          throw new IllegalArgumentException(
              FormatException.quote(name) + " with " + v.length + " numbers is not a transform");
    };
  }
}
