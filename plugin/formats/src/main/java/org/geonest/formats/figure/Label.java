package org.geonest.formats.figure;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Text, with its alignment and formatting codes as DXF has them.
 *
 * @param anchor the point that the text is aligned to
 * @param up the direction of the letters' stems, as long as the letters are high
 * @param along the direction of reading, as long as a paragraph is wide; for a single line, as long
 *     as the letters are high times their width factor
 */
public record Label(
    String text,
    boolean paragraph,
    Coordinate anchor,
    Coordinate along,
    Coordinate up,
    Alignment alignment)
    implements Figure {
  /** CAD gives the height of capitals, which is about this much of a font's size. */
  public static final double CAPITAL_HEIGHT = 0.7;

  private static final double LINE_SPACING = 5.0 / 3;
  private static final Pattern CONTROL_CODE = Pattern.compile("(?i)%%([cdp%uok]|\\d{3})");

  /**
   * Where the anchor is.
   *
   * @param across 0 left, 1 centre, 2 right
   * @param down 0 baseline, 1 bottom, 2 middle, 3 top
   * @param wraps whether a paragraph has a width to wrap at
   */
  public record Alignment(int across, int down, boolean wraps) {}

  @Override
  public Label transformed(AffineTransformation map) {
    return new Label(
        text,
        paragraph,
        Figure.moved(anchor, map),
        Figure.turned(along.x, along.y, map),
        Figure.turned(up.x, up.y, map),
        alignment);
  }

  @Override
  public void traceTo(Trace.Builder trace) {
    trace.through(anchor.x, anchor.y);
  }

  /** Returns the text reading the other way, over the same stretch of its line. */
  Label flippedInPlace() {
    return new Label(
        text,
        paragraph,
        anchor,
        new Coordinate(-along.x, -along.y),
        up,
        new Alignment(2 - alignment.across(), alignment.down(), alignment.wraps()));
  }

  /** Returns the words without their formatting codes. */
  public String plainText() {
    String words =
        paragraph
            ? text.replaceAll("\\\\[ACcFfHQTWp][^;\\\\]*;|\\\\[LlOoKk]|(?<!\\\\)[{}]", "")
                .replaceAll("\\\\S([^;^/#]*)[\\^/#] ?([^;]*);", "$1/$2")
                .replaceAll("\\\\[P~]", " ")
                .replaceAll("\\\\([\\\\{}])", "$1")
            : text;
    return CONTROL_CODE
        .matcher(words)
        .replaceAll(code -> Matcher.quoteReplacement(signFor(code.group(1))))
        .strip();
  }

  /**
   * Returns the plain text as single lines, each anchored on its baseline. Lines that only wrap
   * stay as one.
   */
  public List<Label> lines() {
    String[] lines = paragraph ? text.split("(?<!\\\\)\\\\P", -1) : new String[] {text};
    double tall = 1 + LINE_SPACING * (lines.length - 1);
    double first = List.of(0.0, tall - 1, tall / 2 - 1, -1.0).get(alignment.down());
    double scale = paragraph ? Math.hypot(up.x, up.y) / Math.hypot(along.x, along.y) : 1;
    List<Label> single = new ArrayList<>();
    for (int i = 0; i < lines.length; i++) {
      double rise = first - LINE_SPACING * i;
      single.add(
          new Label(
              new Label(lines[i], paragraph, anchor, along, up, alignment).plainText(),
              false,
              new Coordinate(anchor.x + rise * up.x, anchor.y + rise * up.y),
              Double.isFinite(scale) ? new Coordinate(scale * along.x, scale * along.y) : along,
              up,
              new Alignment(alignment.across(), 0, false)));
    }
    return single;
  }

  private static String signFor(String code) {
    return switch (code.toLowerCase(Locale.ROOT)) {
      case "c" -> "\u00d8";
      case "d" -> "\u00b0";
      case "p" -> "\u00b1";
      case "%" -> "%";
      case "u", "o", "k" -> "";
      default -> Character.toString(Integer.parseInt(code));
    };
  }
}
