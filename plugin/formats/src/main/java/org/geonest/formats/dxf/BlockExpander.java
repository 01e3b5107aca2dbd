package org.geonest.formats.dxf;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.geonest.formats.figure.Arc;
import org.geonest.formats.figure.Entity;
import org.geonest.formats.figure.Figure;
import org.geonest.formats.figure.Polyline;
import org.geonest.formats.figure.Spline;
import org.geonest.formats.figure.Style;
import org.geonest.formats.io.FormatException;
import org.geonest.formats.io.LayerChoice;
import org.geonest.formats.io.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Expands inserts into the visible entities that they draw, and counts what it leaves out. */
final class BlockExpander {
  private static final int MOST_LEVELS = 100;

  /** About what finding the parts takes for a straight line, and for a curve. */
  private static final double BYTES_PER_LINE = 600;

  private static final double BYTES_PER_CURVE = 5000;

  private final Path file;
  private final DxfDocument document;
  private final LayerChoice choice;
  private final Map<String, Double> sizes = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
  private final Map<Item.Look, Style> styles = new HashMap<>();
  private final Map<String, Integer> leftOut = new LinkedHashMap<>();
  private double expandedBytes;

  BlockExpander(Path file, DxfDocument document, LayerChoice choice) {
    this.file = file;
    this.document = document;
    this.choice = choice;
  }

  List<Entity> expand(List<Item> items) throws FormatException {
    for (Item item : items) {
      if (item instanceof Item.Insert insert) {
        expandedBytes += sizeOf(insert, new ArrayList<>());
        if (expandedBytes > Runtime.getRuntime().maxMemory()) {
          throw error(
              insert,
              "with block "
                  + insert.block()
                  + " the inserts need about "
                  + Numbers.brief(Math.rint(expandedBytes / 1e6))
                  + " MB, which is more memory than Java is allowed; JAVA_OPTS=-Xmx... allows more");
        }
      }
    }
    List<Entity> entities = new ArrayList<>();
    expand(items, new AffineTransformation(), null, "", entities);
    return entities;
  }

  /** Weighs an insert before any copy is made, which also finds a block that holds itself. */
  private double sizeOf(Item.Insert insert, List<Item.Block> within) throws FormatException {
    Item.Block block = document.blocks.get(insert.block());
    if (block == null) {
      return 1;
    }
    if (within.stream().anyMatch(outer -> outer.name().equals(block.name()))) {
      throw error(insert, "block " + block.name() + " inserts itself");
    }
    checkDepth(insert, within.size());
    Double size = sizes.get(block.name());
    if (size == null) {
      size = BYTES_PER_LINE;
      within.add(block);
      for (Item item : block.items()) {
        size += item instanceof Item.Insert inner ? sizeOf(inner, within) : sizeOf(item);
      }
      within.remove(within.size() - 1);
      sizes.put(block.name(), size);
    }
    return size * insert.columns() * insert.rows();
  }

  private static double sizeOf(Item item) {
    Figure figure = item instanceof Item.Drawn drawn ? drawn.figure() : null;
    if (figure instanceof Polyline polyline) {
      return BYTES_PER_LINE * (1 + polyline.vertices().size() / 4.0);
    }
    return figure instanceof Arc || figure instanceof Spline ? BYTES_PER_CURVE : BYTES_PER_LINE;
  }

  private void checkDepth(Item.Insert insert, int depth) throws FormatException {
    if (depth >= MOST_LEVELS) {
      throw error(insert, "blocks are nested over " + MOST_LEVELS + " deep");
    }
  }

  private FormatException error(Item.Insert insert, String cause) {
    return new FormatException(file, insert.place(), "INSERT: " + cause);
  }

  /** The look that the entities of a block inherit, and how deep the block is. */
  private record Host(Item.Look look, int depth) {}

  private void expand(
      List<Item> items,
      AffineTransformation map,
      @Nullable Host host,
      String block,
      List<Entity> entities)
      throws FormatException {
    for (Item item : items) {
      Item.Look look = host == null ? item.look() : inherit(item.look(), host.look());
      String layer = look.layer();
      boolean asked = choice.names(layer);
      if (document.frozenLayers.contains(layer) && !asked) {
        leaveOut("on the frozen layer " + layer);
      } else if (item instanceof Item.Insert insert) {
        expandInsert(insert, map, new Host(look, host == null ? 0 : host.depth() + 1), entities);
      } else if (choice.includes(layer)) {
        boolean hidden = document.offLayers.contains(layer) || layer.equalsIgnoreCase("Defpoints");
        if (hidden && !asked) {
          leaveOut("on the hidden layer " + layer);
        } else if (item instanceof Item.Drawn drawn) {
          Figure figure = map.isIdentity() ? drawn.figure() : drawn.figure().transformed(map);
          entities.add(new Entity(figure, styles.computeIfAbsent(look, this::styleOf), block));
        } else if (item instanceof Item.Other other) {
          leaveOut(other.type());
        }
      }
    }
  }

  private void expandInsert(
      Item.Insert insert, AffineTransformation map, Host host, List<Entity> entities)
      throws FormatException {
    checkDepth(insert, host.depth());
    Item.Block block = document.blocks.get(insert.block());
    if (block == null) {
      leaveOut("INSERT of the missing block " + insert.block());
      return;
    }
    String name = block.name().startsWith("*") ? "" : block.name();
    for (int row = 0; row < insert.rows(); row++) {
      for (int column = 0; column < insert.columns(); column++) {
        AffineTransformation copy =
            AffineTransformation.translationInstance(-block.base().x, -block.base().y)
                .compose(insert.scale())
                .translate(column * insert.spacing().x, row * insert.spacing().y)
                .compose(insert.placing())
                .compose(map);
        expand(block.items(), copy, host, name, entities);
      }
    }
  }

  private Item.Look inherit(Item.Look own, Item.Look host) {
    String layer = own.layer().equals("0") ? host.layer() : own.layer();
    String lineType = own.lineType().equalsIgnoreCase("BYBLOCK") ? host.lineType() : own.lineType();
    if (own.colour() != Item.Look.BY_BLOCK) {
      return new Item.Look(layer, own.colour(), own.rgb(), lineType);
    }
    if (host.colour() != Style.Pen.BY_LAYER || layer.equals(host.layer())) {
      return new Item.Look(layer, host.colour(), host.rgb(), lineType);
    }
    Style.Pen hostPen = requireNonNull(document.layers.get(host.layer())).pen();
    return new Item.Look(layer, hostPen.colour(), hostPen.rgb(), lineType);
  }

  private Style styleOf(Item.Look look) {
    boolean inherited =
        look.lineType().equalsIgnoreCase("BYLAYER") || look.lineType().equalsIgnoreCase("BYBLOCK");
    Style.LineType lineType = inherited ? null : document.lineTypes.get(look.lineType());
    int colour = look.colour() == Item.Look.BY_BLOCK ? Style.Pen.PLAIN.colour() : look.colour();
    return new Style(
        requireNonNull(document.layers.get(look.layer())),
        new Style.Pen(colour, look.rgb(), lineType));
  }

  private void leaveOut(String what) {
    leftOut.merge(what, 1, Integer::sum);
  }

  /** Returns a warning about all that was left out, other than by the user's choice. */
  Optional<String> warning() {
    List<String> kinds = new ArrayList<>();
    leftOut.forEach((what, count) -> kinds.add(count + " " + what));
    if (document.onPaper > 0) {
      kinds.add(document.onPaper + " in paper space");
    }
    return kinds.isEmpty()
        ? Optional.empty()
        : Optional.of(file + ": entities left out: " + String.join(", ", kinds));
  }
}
