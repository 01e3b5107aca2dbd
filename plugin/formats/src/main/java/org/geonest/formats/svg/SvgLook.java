package org.geonest.formats.svg;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geonest.formats.figure.Style;

/** The style properties that are in force at an element, in lower case. */
record SvgLook(Map<String, String> properties) {
  static final SvgLook NONE = new SvgLook(Map.of());

  private static final Set<String> INHERITED =
      Set.of("fill", "stroke", "stroke-dasharray", "visibility", "font-size", "text-anchor");
  private static final Set<String> OWN = Set.of("display", "transform");
  private static final Style.LineType DASHED = new Style.LineType("DASHED", List.of(3.0, -1.5));

  /** The first seven AutoCAD colours, which laser programs tell operations apart by. */
  private static final int[] INDEXED = {
    0xFF0000, 0xFFFF00, 0x00FF00, 0x00FFFF, 0x0000FF, 0xFF00FF, 0x000000
  };

  private static final Map<String, String> NAMED =
      Map.of(
          "red", "#f00", "yellow", "#ff0", "lime", "#0f0", "green", "#008000", "cyan", "#0ff",
          "blue", "#00f", "magenta", "#f0f", "orange", "#ffa500", "purple", "#800080", "gray",
          "#808080");

  /** Returns the declarations of a style sheet by selector. Only simple selectors ever match. */
  static Map<String, String> rulesOf(String styleSheet) {
    Map<String, String> rules = new HashMap<>();
    for (String rule : styleSheet.replaceAll("(?s)/\\*.*?(\\*/|$)", "").split("}", -1)) {
      String[] halves = rule.split("\\{", -1);
      for (String selector : halves.length == 2 ? halves[0].split(",", -1) : new String[0]) {
        rules.merge(
            selector.strip().toLowerCase(Locale.ROOT),
            halves[1],
            (earlier, later) -> earlier + ";" + later);
      }
    }
    return rules;
  }

  /** Returns the look of a child: what it inherits, its attributes, the rules, then its style. */
  SvgLook of(SvgElement child, Map<String, String> rules) {
    StringBuilder declarations = new StringBuilder();
    Stream.concat(INHERITED.stream(), OWN.stream())
        .forEach(name -> declarations.append(name + ":" + child.get(name) + ";"));
    Stream<String> classes = Stream.of(child.get("class").split("\\s+")).map(name -> "." + name);
    Stream.of(Stream.of(child.name()), classes, Stream.of("#" + child.get("id")))
        .flatMap(selectors -> selectors)
        .forEach(
            selector ->
                declarations
                    .append(rules.getOrDefault(selector.toLowerCase(Locale.ROOT), ""))
                    .append(';'));
    Map<String, String> merged = new HashMap<>(properties);
    merged.keySet().retainAll(INHERITED);
    for (String declaration :
        (declarations + child.get("style"))
            .toLowerCase(Locale.ROOT)
            .replace("!important", "")
            .split(";", -1)) {
      String[] halves = declaration.split(":", 2);
      if (halves.length == 2 && !halves[1].isBlank() && !halves[1].strip().equals("inherit")) {
        merged.put(halves[0].strip(), halves[1].strip());
      }
    }
    return new SvgLook(merged);
  }

  String get(String property) {
    return properties.getOrDefault(property, "");
  }

  private boolean has(String property) {
    return !get(property).isEmpty() && !get(property).equals("none");
  }

  boolean isFillOnly() {
    return has("fill") && !has("stroke");
  }

  Style.Pen pen() {
    int rgb = rgb(get(has("stroke") ? "stroke" : "fill"));
    int index =
        1
            + IntStream.range(0, INDEXED.length)
                .boxed()
                .min(Comparator.comparingInt(i -> difference(INDEXED[i], rgb)))
                .orElseThrow();
    boolean dashed = has("stroke") && get("stroke-dasharray").matches(".*[1-9].*");
    return new Style.Pen(
        index, INDEXED[index - 1] == rgb ? Style.Pen.NO_RGB : rgb, dashed ? DASHED : null);
  }

  private static int difference(int a, int b) {
    return IntStream.of(0, 8, 16)
        .map(shift -> Math.abs((a >> shift & 0xFF) - (b >> shift & 0xFF)))
        .sum();
  }

  /** Returns black for a gradient, or a name that is not among the usual ones. */
  private static int rgb(String paint) {
    String colour = NAMED.getOrDefault(paint, paint);
    if (colour.matches("#\\p{XDigit}{3}")) {
      return rgb(colour.replaceAll("(\\p{XDigit})", "$1$1"));
    }
    if (colour.matches("#\\p{XDigit}{6}")) {
      return Integer.parseInt(colour.substring(1), 16);
    }
    if (!colour.matches("rgb\\((\\s*\\d{1,3}(\\.\\d+)?%?\\s*[, )]){3}")) {
      return 0;
    }
    double scale = colour.contains("%") ? 2.55 : 1;
    return DoubleStream.of(NumberScanner.all(colour.replaceAll("[^\\d.]", " ")))
        .mapToInt(channel -> (int) Math.min(255, Math.round(scale * channel)))
        .reduce(0, (packed, channel) -> packed << 8 | channel);
  }
}
