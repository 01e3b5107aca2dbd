package org.geonest.formats.drawing;

import java.util.regex.Pattern;

/** What the words in a layer's name say about its lines. */
final class LayerNames {
  private static final Pattern MARKS =
      words(
          "(bend|fold|etch|mark|text|grain|tangent|creas|engrav|scor|scrib)(e|es|s|ing|ings|ed)?(lines?)?|cent(er|re)(line)?s?|gravur|biege(linien?)?");
  private static final Pattern CUTS =
      words("cut(s|ting|outs?)?|outer|outlines?|profiles?|contours?");
  private static final Pattern SHEET = words("sheet|border|frame|stock|bin|boundary");

  private LayerNames() {}

  private static Pattern words(String alternatives) {
    return Pattern.compile("(?<![a-z])(" + alternatives + ")(?![a-z])", Pattern.CASE_INSENSITIVE);
  }

  static boolean suggestsMarks(String layer) {
    return MARKS.matcher(layer).find() && !CUTS.matcher(layer).find();
  }

  static boolean suggestsSheet(String layer) {
    return SHEET.matcher(layer).find();
  }
}
