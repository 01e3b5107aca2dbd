package org.geonest.formats.dxf;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Placement;
import org.geonest.formats.figure.Artwork;
import org.geonest.formats.figure.Entity;
import org.geonest.formats.figure.Polyline;
import org.geonest.formats.figure.Style;
import org.geonest.layers.MapUnit;
import org.geonest.layers.NestedLayers;
import org.geonest.layers.PartList;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Writes one bin as a DXF 2007 drawing, the first version whose text is UTF-8. */
public final class DxfWriter {
  static final String PLOT_STYLE = "F";

  private static final String ROOT_DICTIONARY = "C";
  private static final String GROUPS = "D";
  private static final String PLOT_STYLES = "E";
  static final Style SHEET =
      new Style(
          new Style.Layer("SHEET", new Style.Pen(8, Style.Pen.NO_RGB, null)), Style.Pen.OF_LAYER);
  private static final Style PARTS =
      new Style(new Style.Layer("PARTS", Style.Pen.PLAIN), Style.Pen.OF_LAYER);

  private DxfWriter() {}

  /** Writes the bin at this index, with its corner at the origin. */
  public static void write(NestedLayers result, int index, Path file) throws IOException {
    FilledBin bin = result.nest().bins().get(index);
    PartList parts = result.parts();
    List<Entity> entities = entitiesOf(bin, parts);
    DxfTables tables = new DxfTables(entities);
    Envelope extent = new Envelope(0, bin.bin().width(), 0, bin.bin().height());
    TagWriter body = new TagWriter();
    body.section("CLASSES").endSection();
    tables.write(body, extent);
    writeBlocks(body);
    body.section("ENTITIES");
    DxfEntities writer = new DxfEntities(body, tables);
    entities.forEach(entity -> writer.write(entity.figure(), entity.style()));
    body.endSection();
    writeObjects(body);
    body.tag(0, "EOF");
    Files.writeString(
        file, DxfStamp.stamped(header(parts.unit(), extent, body.newHandle()) + body, index + 1));
  }

  /**
   * Marks come first and each outline last, as a part must not come loose before it is finished.
   */
  private static List<Entity> entitiesOf(FilledBin bin, PartList parts) {
    Envelope bounds = bin.bin().bounds();
    AffineTransformation toOrigin =
        AffineTransformation.translationInstance(-bounds.getMinX(), -bounds.getMinY());
    List<Entity> entities = new ArrayList<>(ringsOf(toOrigin.transform(bin.bin().region()), SHEET));
    for (Placement placement : bin.placements()) {
      Artwork artwork =
          Artwork.placed(parts, placement, toOrigin)
              .orElseGet(
                  () ->
                      new Artwork(
                          List.of(), ringsOf(toOrigin.transform(placement.shape()), PARTS)));
      Stream.concat(artwork.marks().stream(), artwork.cuts().stream())
          .map(DxfWriter::offTheSheetLayer)
          .forEach(entities::add);
    }
    return entities;
  }

  private static List<Entity> ringsOf(Geometry shape, Style style) {
    Geometry rings = shape.getBoundary();
    List<Entity> entities = new ArrayList<>();
    for (int i = rings.getNumGeometries() - 1; i >= 0; i--) {
      entities.add(
          new Entity(
              Polyline.through(List.of(rings.getGeometryN(i).getCoordinates()), true),
              style,
              Entity.Origin.NONE));
    }
    return entities;
  }

  /** Operators switch the sheet's layer off before cutting, so no part may be on it. */
  private static Entity offTheSheetLayer(Entity entity) {
    return entity.layer().equalsIgnoreCase(SHEET.layer().name())
        ? entity.with(entity.style().on(entity.layer() + "_PARTS"))
        : entity;
  }

  private static String header(Optional<MapUnit> unit, Envelope extent, String nextHandle) {
    boolean imperial =
        unit.filter(known -> known.symbol().matches("in|ft|us-ft|yd|mi|mil")).isPresent();
    TagWriter out = new TagWriter().section("HEADER");
    out.tag(9, "$ACADVER").tag(1, "AC1021").tag(9, "$DWGCODEPAGE").tag(3, "ANSI_1252");
    out.tag(9, "$EXTMIN")
        .point(10, new Coordinate())
        .tag(9, "$EXTMAX")
        .point(10, new Coordinate(extent.getMaxX(), extent.getMaxY()));
    out.tag(9, "$INSUNITS")
        .tag(70, unit.map(DxfDocument::codeOf).orElse(0).intValue())
        .tag(9, "$MEASUREMENT")
        .tag(70, imperial ? 0 : 1);
    return out.tag(9, "$HANDSEED").tag(5, nextHandle).endSection().toString();
  }

  private static void writeBlocks(TagWriter out) {
    out.section("BLOCKS");
    for (String owner : List.of(DxfTables.MODEL_SPACE, DxfTables.PAPER_SPACE)) {
      String name = owner.equals(DxfTables.MODEL_SPACE) ? "*Model_Space" : "*Paper_Space";
      out.object("BLOCK", owner).subclass("AcDbEntity").tag(8, "0").subclass("AcDbBlockBegin");
      out.tag(2, name).tag(70, 0).point(10, new Coordinate()).tag(3, name).tag(1, "");
      out.object("ENDBLK", owner).subclass("AcDbEntity").tag(8, "0").subclass("AcDbBlockEnd");
    }
    out.endSection();
  }

  private static void writeObjects(TagWriter out) {
    out.section("OBJECTS");
    out.tag(0, "DICTIONARY")
        .tag(5, ROOT_DICTIONARY)
        .tag(330, "0")
        .subclass("AcDbDictionary")
        .tag(281, 1);
    out.tag(3, "ACAD_GROUP").tag(350, GROUPS).tag(3, "ACAD_PLOTSTYLENAME").tag(350, PLOT_STYLES);
    out.tag(0, "DICTIONARY")
        .tag(5, GROUPS)
        .tag(330, ROOT_DICTIONARY)
        .subclass("AcDbDictionary")
        .tag(281, 1);
    out.tag(0, "ACDBDICTIONARYWDFLT")
        .tag(5, PLOT_STYLES)
        .tag(330, ROOT_DICTIONARY)
        .subclass("AcDbDictionary")
        .tag(281, 1);
    out.tag(3, "Normal")
        .tag(350, PLOT_STYLE)
        .subclass("AcDbDictionaryWithDefault")
        .tag(340, PLOT_STYLE);
    out.tag(0, "ACDBPLACEHOLDER").tag(5, PLOT_STYLE).tag(330, PLOT_STYLES);
    out.endSection();
  }
}
