package org.geonest.workbench.panel;

import com.formdev.flatlaf.util.UIScale;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.util.stream.Stream;
import javax.swing.Icon;
import org.geonest.workbench.map.Palette;

/** The workbench's icons: lines on a grid of 16 by 16, each given as x, y, x, y, ... */
public enum Glyph implements Icon {
  OPEN(Palette.INK, "1,13,1,3,6,3,7,5,13,5,13,7", "1,13,4,7,15,7,12,13,1,13"),
  EXPORT(Palette.INK, "2,10,2,14,14,14,14,10", "8,11,8,2", "5,5,8,2,11,5"),
  SELECT(Palette.INK, "4,1,4,13,7,10,9,15,11,14,9,9,13,9,4,1"),
  PAN(
      Palette.INK,
      "8,1,8,15",
      "1,8,15,8",
      "6,3,8,1,10,3",
      "6,13,8,15,10,13",
      "3,6,1,8,3,10",
      "13,6,15,8,13,10"),
  ZOOM_IN(Palette.INK, "3,8,13,8", "8,3,8,13"),
  ZOOM_OUT(Palette.INK, "3,8,13,8"),
  FIT(Palette.INK, "2,6,2,2,6,2", "10,2,14,2,14,6", "14,10,14,14,10,14", "6,14,2,14,2,10"),
  NEST(Palette.ACCENT, "1,2,15,2,15,14,1,14,1,2", "7,2,7,7,5,7,5,14", "7,7,10,10,15,5"),
  NEWS(Palette.ACCENT, "3,8,7,12,13,4"),
  WARNING(Palette.WARNING, "8,2,15,14,1,14,8,2", "8,6,8,10", "8,12,8,12"),
  ERROR(Palette.ERROR, "4,4,12,12", "12,4,4,12");

  private static final int GRID = 16;

  private final int rgb;
  private final String strokes;

  Glyph(Color colour, String... strokes) {
    rgb = colour.getRGB();
    this.strokes = String.join(" ", strokes);
  }

  @Override
  public void paintIcon(Component owner, Graphics graphics, int x, int y) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.translate(x, y);
    UIScale.scaleGraphics(g);
    g.setColor(owner.isEnabled() ? new Color(rgb) : Color.LIGHT_GRAY);
    g.setStroke(new BasicStroke(1.3f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    for (String stroke : strokes.split(" ", -1)) {
      int[] numbers = Stream.of(stroke.split(",")).mapToInt(Integer::parseInt).toArray();
      for (int i = 2; i < numbers.length; i += 2) {
        g.drawLine(numbers[i - 2], numbers[i - 1], numbers[i], numbers[i + 1]);
      }
    }
    g.dispose();
  }

  @Override
  public int getIconWidth() {
    return UIScale.scale(GRID);
  }

  @Override
  public int getIconHeight() {
    return UIScale.scale(GRID);
  }
}
