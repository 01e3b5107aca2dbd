package org.geonest.formats.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.geonest.formats.drawing.Drawing;
import org.geonest.formats.figure.Dot;
import org.geonest.formats.figure.Entity;
import org.geonest.formats.figure.Label;
import org.geonest.formats.io.FormatException;
import org.geonest.layers.MapUnit;

/**
 * The AAMA and ASTM D6673 conventions for garment patterns: each block is one piece, outlined on
 * layer 1, and facts are lines of text such as {@code Piece Name: Sleeve}.
 */
final class Garment {
  private static final String OUTLINE_LAYER = "1";
  private static final String CUT_OUT_LAYER = "11";
  private static final String MIRROR_LINE_LAYER = "6";

  /** These repeat other layers' curves with more points, so that a reader can check its own. */
  private static final Set<String> VALIDATION_LAYERS = Set.of("84", "85", "86", "87");

  private Garment() {}

  static boolean isGarment(DxfDocument document) {
    List<Item.Block> pieces = pieces(document);
    return !pieces.isEmpty()
        && (fact(document.modelSpace, "Style Name")
                .or(() -> fact(document.modelSpace, "Units"))
                .isPresent()
            || pieces.stream().anyMatch(piece -> fact(piece.items(), "Piece Name").isPresent()));
  }

  static Optional<MapUnit> unit(DxfDocument document) {
    return Stream.concat(
            Stream.of(document.modelSpace), pieces(document).stream().map(Item.Block::items))
        .flatMap(items -> fact(items, "Units").stream())
        .filter(system -> system.matches("(?i)metric|english"))
        .map(system -> system.equalsIgnoreCase("metric") ? MapUnit.MILLIMETRE : MapUnit.INCH)
        .findFirst();
  }

  /** Adds each piece by itself, since the blocks may lie on top of each other. */
  static List<String> addPieces(
      Path file, DxfDocument document, BlockExpander expander, Drawing drawing)
      throws FormatException {
    List<String> warnings = new ArrayList<>();
    for (Item.Block block : pieces(document)) {
      List<Item> items = block.items();
      String name =
          fact(items, "Piece Name").orElse(block.name())
              + fact(items, "Size").map(size -> " " + size).orElse("");
      String quantity = fact(items, "Quantity").orElse("1").replaceFirst(", *0$", "");
      boolean plain = quantity.matches("[1-9]\\d{0,5}");
      if (!plain) {
        warnings.add(
            file
                + ": piece "
                + name
                + ": it is nested once, as drawn, though its quantity is "
                + quantity);
      }
      if (items.stream().anyMatch(item -> item.look().layer().equals(MIRROR_LINE_LAYER))) {
        warnings.add(
            file
                + ": piece "
                + name
                + ": it has a mirror line, but is nested as drawn and not unfolded");
      }
      List<Entity> entities = expander.expand(items);
      entities.removeIf(entity -> VALIDATION_LAYERS.contains(entity.layer()));
      drawing.addPiece(
          name,
          plain ? Integer.parseInt(quantity) : 1,
          entities,
          entity -> entity.layer().equals(OUTLINE_LAYER) || entity.layer().equals(CUT_OUT_LAYER));
    }
    if (document.modelSpace.stream().anyMatch(Garment::isCurve)) {
      warnings.add(
          file
              + ": in a garment file only blocks are pieces, so the curves outside them are left out");
    }
    return warnings;
  }

  private static List<Item.Block> pieces(DxfDocument document) {
    return document.blocks.values().stream()
        .filter(
            block ->
                block.items().stream()
                    .anyMatch(item -> isCurve(item) && item.look().layer().equals(OUTLINE_LAYER)))
        .toList();
  }

  private static boolean isCurve(Item item) {
    return item instanceof Item.Drawn drawn
        && !(drawn.figure() instanceof Label || drawn.figure() instanceof Dot);
  }

  private static Optional<String> fact(List<Item> items, String key) {
    for (Item item : items) {
      if (item instanceof Item.Drawn drawn && drawn.figure() instanceof Label label) {
        String[] sides = label.plainText().split(":", 2);
        if (sides.length == 2 && sides[0].strip().equalsIgnoreCase(key) && !sides[1].isBlank()) {
          return Optional.of(sides[1].strip());
        }
      }
    }
    return Optional.empty();
  }
}
