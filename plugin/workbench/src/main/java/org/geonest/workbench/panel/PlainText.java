package org.geonest.workbench.panel;

import javax.swing.JComponent;

/** Swing renders text that starts with {@code <html>}, and would fetch the images that it names. */
public final class PlainText {
  private PlainText() {}

  /** Makes a component show names from files as they are. */
  public static <T extends JComponent> T in(T component) {
    component.putClientProperty("html.disable", true);
    return component;
  }
}
