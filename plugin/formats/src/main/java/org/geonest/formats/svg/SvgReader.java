package org.geonest.formats.svg;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geonest.formats.drawing.Drawing;
import org.geonest.formats.figure.Entity;
import org.geonest.formats.figure.Figure;
import org.geonest.formats.figure.Style;
import org.geonest.formats.io.FormatException;
import org.geonest.formats.io.Input;
import org.geonest.formats.io.LayerChoice;
import org.geonest.formats.io.ReadOptions;
import org.geonest.layers.MapUnit;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Reads the parts in an SVG drawing, in millimetres and with y pointing up. */
public final class SvgReader {
  private static final int MOST_COPIES = 1_000_000;
  private static final Set<String> GROUPS = Set.of("g", "a", "switch");
  private static final Set<String> UNREADABLE = Set.of("image", "flowroot");

  private final Path file;
  private final SvgDocument document;
  private final LayerChoice choice;
  private final Map<String, String> rules;
  private final List<Entity> entities = new ArrayList<>();
  private final Set<String> layers = new LinkedHashSet<>();
  private final Map<String, Integer> leftOut = new LinkedHashMap<>();

  /** What an element inherits. */
  private record Context(
      AffineTransformation map, Viewport view, SvgLook look, String layer, int depth) {}

  private SvgReader(Path file, LayerChoice choice) throws IOException {
    this.file = file;
    this.choice = choice;
    document = SvgDocument.read(file);
    rules = SvgLook.rulesOf(document.styleSheets.toString());
  }

  public static Input read(Path file, ReadOptions options) throws IOException {
    return new SvgReader(file, options.layers()).read(options);
  }

  private Input read(ReadOptions options) throws FormatException {
    SvgElement root = document.root();
    new UseCounter(document, MOST_COPIES).check(root);
    boolean physical =
        Viewport.isPhysical(root.get("width")) || Viewport.isPhysical(root.get("height"));
    Optional<MapUnit> userUnit = options.unit().filter(unit -> !physical);
    try {
      visitChildren(root, pageContext(root, userUnit.isPresent()));
    } catch (IllegalArgumentException e) {
      throw root.error(String.valueOf(e.getMessage()));
    }
    List<String> warnings = new ArrayList<>(choice.unknownIn(file, layers));
    if (!physical && userUnit.isEmpty()) {
      warnings.add(
          file
              + ": its size has no physical unit, so it is read at "
              + document.dotsPerInch()
              + " dpi; --units says what its numbers are");
    } else if (physical
        && options.unit().filter(unit -> !unit.equals(MapUnit.MILLIMETRE)).isPresent()) {
      warnings.add(file + ": it has a physical size, so --units does not apply to it");
    }
    if (!leftOut.isEmpty()) {
      warnings.add(
          file
              + ": elements left out: "
              + leftOut.entrySet().stream()
                  .map(kind -> kind.getValue() + " " + kind.getKey())
                  .collect(Collectors.joining(", ")));
    }
    Drawing drawing = new Drawing(file, Optional.of(userUnit.orElse(MapUnit.MILLIMETRE)), options);
    drawing.addAll(entities);
    return drawing.toInput(warnings);
  }

  /** A page's missing side, or one in percent, follows from its viewBox. */
  private Context pageContext(SvgElement root, boolean keepUserUnits) {
    Viewport dots = new Viewport(0, 0, document.dotsPerInch());
    Viewport box = dots.inside(root);
    double width = dots.x(root, "width");
    double height = dots.y(root, "height");
    if (box.width() > 0 && (width <= 0 || height <= 0)) {
      double scale = Math.max(width / box.width(), height / box.height());
      width = box.width() * (scale > 0 ? scale : 1);
      height = box.height() * (scale > 0 ? scale : 1);
    }
    Viewport page = new Viewport(width, height, dots.dotsPerInch());
    double millimetres = MapUnit.INCH.in(MapUnit.MILLIMETRE) / dots.dotsPerInch();
    AffineTransformation map =
        keepUserUnits
            ? AffineTransformation.scaleInstance(1, -1)
            : page.fit(root).translate(0, -height).scale(millimetres, -millimetres);
    return new Context(map, page.inside(root), SvgLook.NONE.of(root, rules), "0", 0);
  }

  private void visitChildren(SvgElement parent, Context context) throws FormatException {
    for (SvgElement child : parent.children()) {
      String name = child.name();
      if (SvgShapes.NAMES.contains(name)
          || GROUPS.contains(name)
          || name.equals("use")
          || name.equals("svg")) {
        visit(child, context);
        if (parent.name().equals("switch")) {
          return;
        }
      } else if (UNREADABLE.contains(name)) {
        leftOut.merge(name, 1, Integer::sum);
      }
    }
  }

  private void visit(SvgElement element, Context outer) throws FormatException {
    SvgLook look = outer.look().of(element, rules);
    String layer = layerOf(element, outer);
    layers.add(layer);
    if (look.get("display").equals("none")
        && !(choice.names(layer) && !layer.equals(outer.layer()))) {
      leftOut.merge("hidden", 1, Integer::sum);
      return;
    }
    try {
      Context context =
          new Context(
              SvgTransforms.parse(look.get("transform")).compose(outer.map()),
              outer.view(),
              look,
              layer,
              outer.depth() + 1);
      switch (element.name()) {
        case "g", "a", "switch" -> visitChildren(element, context);
        case "svg" -> visitChildren(element, within(element, element, moved(element, context)));
        case "use" -> visitUse(element, moved(element, context));
        default -> addShape(element, context);
      }
    } catch (IllegalArgumentException e) {
      throw element.error(String.valueOf(e.getMessage()));
    }
  }

  /** Inkscape marks its layers; other programs write them as the outermost groups. */
  private static String layerOf(SvgElement element, Context outer) {
    boolean isLayer =
        element.get("inkscape:groupmode").equalsIgnoreCase("layer")
            || (outer.depth() == 0 && element.name().equals("g"));
    return Stream.of("inkscape:label", "data-name", "id")
        .map(element::get)
        .filter(name -> isLayer && !name.isEmpty())
        .findFirst()
        .orElse(outer.layer());
  }

  private static Context moved(SvgElement element, Context context) {
    Viewport view = context.view();
    AffineTransformation map =
        AffineTransformation.translationInstance(view.x(element, "x"), view.y(element, "y"))
            .compose(context.map());
    return new Context(map, view, context.look(), context.layer(), context.depth());
  }

  /** Enters a nested svg or a symbol, whose size may be given by the element that uses it. */
  private static Context within(SvgElement frame, SvgElement sized, Context context) {
    Viewport view = context.view();
    double width =
        view.length(
            sized.get("width"),
            view.width(),
            view.length(frame.get("width"), view.width(), view.width()));
    double height =
        view.length(
            sized.get("height"),
            view.height(),
            view.length(frame.get("height"), view.height(), view.height()));
    Viewport size = new Viewport(width, height, view.dotsPerInch());
    return new Context(
        size.fit(frame).compose(context.map()),
        size.inside(frame),
        context.look(),
        context.layer(),
        context.depth());
  }

  private void visitUse(SvgElement use, Context context) throws FormatException {
    SvgElement used = document.target(use);
    if (used == null) {
      leftOut.merge(
          "use of " + FormatException.quote(use.get("href")) + ", which is not in the file",
          1,
          Integer::sum);
    } else if (used.name().equals("symbol") || used.name().equals("svg")) {
      visitChildren(used, within(used, use, context));
    } else {
      visitChildren(
          new SvgElement(file, use.line(), "g", Map.of(), List.of(used), use.text()), context);
    }
  }

  private void addShape(SvgElement element, Context context) {
    if (context.look().get("visibility").matches("hidden|collapse")) {
      leftOut.merge("hidden", 1, Integer::sum);
    } else if (choice.includes(context.layer())) {
      Style style =
          new Style(new Style.Layer(context.layer(), Style.Pen.PLAIN), context.look().pen());
      // An id that a program made up, such as path1234, is no name.
      String name =
          Stream.of(
                  element.get("inkscape:label"),
                  element.get("id").replaceFirst("^" + element.name() + "[\\d-]*$", ""))
              .filter(text -> !text.isEmpty())
              .findFirst()
              .orElse("");
      for (Figure figure : SvgShapes.of(element, context.view(), context.look())) {
        entities.add(new Entity(figure.transformed(context.map()), style, name));
      }
    }
  }
}
