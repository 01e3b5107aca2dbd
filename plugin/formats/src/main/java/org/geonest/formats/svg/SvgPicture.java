package org.geonest.formats.svg;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.geonest.core.model.Bin;
import org.geonest.core.model.FilledBin;
import org.geonest.core.model.Nest;
import org.geonest.core.model.Part;
import org.geonest.core.model.Placement;
import org.geonest.formats.io.Numbers;
import org.geonest.layers.MapUnit;
import org.geonest.layers.NestedLayers;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * Draws all bins in a grid, at true scale. Equal parts share a colour, and parts that were merged
 * into one piece share a colour and a heavy outline.
 */
public final class SvgPicture {
  private static final List<String> COLOURS =
      List.of(
          "#7fb3d5", "#f5b971", "#8fcaa3", "#ee9a94", "#b7a4d9", "#f2d872", "#7ccbc8", "#e7a6c8",
          "#b9cc7a", "#d1ab8b", "#9aa9e0", "#f4a582");

  /** Text and lines are sized as if the picture were this many pixels wide. */
  private static final double NOMINAL_WIDTH = 1200;

  private static final double GAP = 24;
  private static final double TITLE_HEIGHT = 62;
  private static final double CAPTION_HEIGHT = 22;

  private final XMLStreamWriter xml;
  private final NestedLayers result;
  private final Bin bin;
  private final int columns;

  /** The length in the job's unit of one nominal pixel. */
  private final double pixel;

  private final int decimals;
  private final Map<Part, Integer> colourOfPart = new HashMap<>();
  private int coloursUsed;

  private SvgPicture(XMLStreamWriter xml, NestedLayers result) {
    this.xml = xml;
    this.result = result;
    bin = result.job().bins().get(0);
    columns = columnsFor(result.nest().bins().size(), bin);
    double fitWidth =
        columns * bin.width() / Math.max(NOMINAL_WIDTH / 2, NOMINAL_WIDTH - (columns + 1) * GAP);
    pixel = Math.max(fitWidth, bin.height() / NOMINAL_WIDTH);
    decimals = Math.max(0, 8 - (int) Math.ceil(Math.log10(bin.bounds().maxExtent())));
  }

  public static void write(NestedLayers result, Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      new SvgPicture(xml, result).draw();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  /** Aims at the shape of a screen, with rows of even length. */
  private static int columnsFor(int bins, Bin bin) {
    double ideal = Math.sqrt(1.6 * bins * bin.height() / bin.width());
    int rows = (int) Math.ceil(bins / Math.max(1, Math.rint(ideal + 0.1)));
    return Math.max(1, (int) Math.ceil(bins / Math.max(1.0, rows)));
  }

  private void draw() throws XMLStreamException {
    List<FilledBin> bins = result.nest().bins();
    double stepX = bin.width() + GAP * pixel;
    double stepY = bin.height() + (GAP + CAPTION_HEIGHT) * pixel;
    double width = Math.max(columns * stepX + GAP * pixel, NOMINAL_WIDTH / 2 * pixel);
    double height =
        Math.ceil((double) bins.size() / columns) * stepY + (TITLE_HEIGHT + GAP / 2) * pixel;
    begin(width, height);
    for (int i = 0; i < bins.size(); i++) {
      int row = i / columns;
      drawBin(
          bins.get(i),
          i + 1,
          GAP * pixel + i % columns * stepX,
          (TITLE_HEIGHT + GAP / 2) * pixel + row * stepY);
    }
    xml.writeEndDocument();
  }

  private void begin(double width, double height) throws XMLStreamException {
    xml.writeStartDocument("UTF-8", "1.0");
    open(
        "svg",
        "xmlns",
        "http://www.w3.org/2000/svg",
        "width",
        physical(width),
        "height",
        physical(height),
        "viewBox",
        "0 0 " + number(width) + " " + number(height),
        "font-family",
        "Helvetica, Arial, sans-serif");
    // A browser shows the whole picture; programs that print or cut keep its true size.
    text(
        "style",
        "@media screen { svg:root { width: 100%; height: auto } } .part:hover { fill: #ffe680 }");
    open("rect", "width", number(width), "height", number(height), "fill", "#ffffff");
    xml.writeEndElement();
    Nest nest = result.nest();
    String headline =
        Numbers.count(nest.placedCount(), "part")
            + " in "
            + Numbers.count(nest.bins().size(), "bin")
            + ", "
            + Numbers.percent(nest.utilisation())
            + " used"
            + (nest.unplacedCount() > 0 ? ", " + nest.unplacedCount() + " not placed" : "");
    label(headline, GAP * pixel, 36 * pixel, 22, "#1f2933");
    String size =
        Numbers.brief(bin.width())
            + " \u00d7 "
            + Numbers.brief(bin.height())
            + result.parts().unit().map(unit -> " " + unit).orElse("");
    boolean merged =
        nest.bins().stream().flatMap(b -> b.placements().stream()).anyMatch(p -> p.group() > 0);
    label(
        "Bins of " + size + (merged ? ". A heavy outline holds parts that were merged." : ""),
        GAP * pixel,
        56 * pixel,
        13,
        "#616e7c");
  }

  private String physical(double length) {
    return result
        .parts()
        .unit()
        .map(
            unit ->
                Numbers.exact(Double.parseDouble(number(length)) * unit.in(MapUnit.MILLIMETRE))
                    + "mm")
        .orElse(Numbers.brief(length / pixel));
  }

  private void drawBin(FilledBin filled, int number, double left, double top)
      throws XMLStreamException {
    open("g", "id", String.format(Locale.ROOT, "bin_%03d", number));
    String fill = Numbers.percent(filled.utilisation());
    boolean roomy = bin.width() / pixel > 190;
    String caption =
        roomy
            ? "Bin "
                + number
                + " \u00b7 "
                + fill
                + " \u00b7 "
                + Numbers.count(filled.placements().size(), "part")
            : number + " \u00b7 " + fill;
    label(
        caption, left, top + 15 * pixel, Math.min(14, (bin.width() / pixel + GAP) / 7), "#323f4b");
    Envelope bounds = bin.bounds();
    double bottom = top + CAPTION_HEIGHT * pixel + bin.height();
    AffineTransformation ontoPage =
        new AffineTransformation(1, 0, left - bounds.getMinX(), 0, -1, bottom + bounds.getMinY());
    outline("sheet", ontoPage.transform(bin.shape()), "#f1f3f5", "#9aa5b1", 1);
    xml.writeEndElement();
    Map<Integer, List<Placement>> groups =
        filled.placements().stream()
            .collect(Collectors.groupingBy(Placement::group, TreeMap::new, Collectors.toList()));
    for (Placement single : groups.getOrDefault(0, List.of())) {
      drawPart(
          single,
          ontoPage,
          colourOfPart.computeIfAbsent(single.part(), part -> coloursUsed++),
          "#3e4c59");
    }
    groups.remove(0);
    for (List<Placement> group : groups.values()) {
      drawGroup(group, ontoPage);
    }
    xml.writeEndElement();
  }

  private void drawGroup(List<Placement> group, AffineTransformation ontoPage)
      throws XMLStreamException {
    open("g", "class", "merged");
    int colour = coloursUsed++;
    List<Geometry> shapes = new ArrayList<>();
    for (Placement member : group) {
      shapes.add(drawPart(member, ontoPage, colour, "#ffffff"));
    }
    // Growing by a hair closes the cracks that rounding leaves between the members.
    Geometry whole = new GeometryFactory().buildGeometry(shapes).buffer(pixel / 100, 1);
    outline("merged-outline", whole, "none", "#1f2933", 1.8);
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private Geometry drawPart(
      Placement placement, AffineTransformation ontoPage, int colour, String stroke)
      throws XMLStreamException {
    Part part = placement.part();
    Geometry shape = placement.transformation().compose(ontoPage).transform(part.shape());
    outline("part", shape, COLOURS.get(colour % COLOURS.size()), stroke, 0.7);
    String copy =
        part.quantity() > 1 ? ", copy " + placement.copy() + " of " + part.quantity() : "";
    String turn =
        placement.rotation() == 0
            ? ""
            : ", turned " + Numbers.brief(placement.rotation()) + "\u00b0";
    text("title", part.name() + copy + turn);
    xml.writeEndElement();
    return shape;
  }

  private void outline(String kind, Geometry shape, String fill, String stroke, double weight)
      throws XMLStreamException {
    StringBuilder path = new StringBuilder();
    Geometry rings = shape.getBoundary();
    for (int i = 0; i < rings.getNumGeometries(); i++) {
      Coordinate[] ring = rings.getGeometryN(i).getCoordinates();
      for (int j = 0; j < ring.length - 1; j++) {
        path.append(j == 0 ? 'M' : 'L')
            .append(number(ring[j].x))
            .append(' ')
            .append(number(ring[j].y));
      }
      path.append('Z');
    }
    open(
        "path",
        "class",
        kind,
        "d",
        path.toString(),
        "fill",
        fill,
        "fill-rule",
        "evenodd",
        "stroke",
        stroke,
        "stroke-width",
        Numbers.brief(weight * pixel),
        "stroke-linejoin",
        "round");
  }

  /** Text is scaled by a transform, since browsers cannot set type at extreme font sizes. */
  private void label(String words, double x, double y, double size, String colour)
      throws XMLStreamException {
    String place =
        "translate(" + number(x) + " " + number(y) + ") scale(" + Numbers.brief(pixel) + ")";
    text("text", words, "transform", place, "font-size", Numbers.brief(size), "fill", colour);
  }

  private void text(String element, String words, String... attributes) throws XMLStreamException {
    open(element, attributes);
    xml.writeCharacters(words.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " "));
    xml.writeEndElement();
  }

  private void open(String element, String... attributes) throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(element);
    for (int i = 0; i < attributes.length; i += 2) {
      xml.writeAttribute(attributes[i], attributes[i + 1]);
    }
  }

  private String number(double value) {
    return Numbers.rounded(value, decimals);
  }
}
