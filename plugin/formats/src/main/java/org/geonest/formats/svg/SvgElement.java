package org.geonest.formats.svg;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geonest.formats.io.FormatException;

/** An element of an SVG file. Its name and its attributes' names are in lower case. */
record SvgElement(
    Path file,
    int line,
    String name,
    Map<String, String> attributes,
    List<SvgElement> children,
    StringBuilder text) {

  /** Returns an attribute's value, or an empty string. */
  String get(String attribute) {
    return attributes.getOrDefault(attribute, "").strip();
  }

  FormatException error(String cause) {
    return new FormatException(file, "line " + line, "<" + name + ">: " + cause);
  }
}
