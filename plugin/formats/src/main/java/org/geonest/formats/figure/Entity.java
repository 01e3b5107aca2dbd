package org.geonest.formats.figure;

/**
 * A figure in a drawing.
 *
 * @param block the name of the block or group that it came from, or empty
 */
public record Entity(Figure figure, Style style, String block) {

  public String layer() {
    return style.layer().name();
  }

  public Entity with(Figure other) {
    return new Entity(other, style, block);
  }
}
