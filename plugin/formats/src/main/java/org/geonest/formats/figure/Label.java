package org.geonest.formats.figure;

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

  /** Returns the words without their formatting codes. */
  public String plainText() {
    String words =
        paragraph
            ? text.replaceAll("\\\\[ACcFfHQTWp][^;\\\\]*;|\\\\[LlOoKk]|(?<!\\\\)[{}]", "")
                .replaceAll("\\\\[P~]", " ")
                .replaceAll("\\\\([\\\\{}])", "$1")
            : text;
    return words.strip();
  }
}
