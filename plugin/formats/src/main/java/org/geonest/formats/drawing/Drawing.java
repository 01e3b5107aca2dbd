package org.geonest.formats.drawing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.geonest.formats.figure.Dot;
import org.geonest.formats.figure.Entity;
import org.geonest.formats.figure.Label;
import org.geonest.formats.figure.Trace;
import org.geonest.formats.io.FileNames;
import org.geonest.formats.io.FormatException;
import org.geonest.formats.io.Input;
import org.geonest.formats.io.MapReference;
import org.geonest.formats.io.ReadOptions;
import org.geonest.layers.MapUnit;
import org.geonest.layers.PartSource;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.data.collection.CollectionFeatureSource;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Turns the entities of one file into a layer of parts, each with its {@link Artwork}. */
public final class Drawing {
  private final Path file;
  private final Optional<MapUnit> unit;
  private final ReadOptions options;
  private final Notes notes;
  private final ListFeatureCollection features;

  /** Takes the unit that the entities are in, if it is known. */
  public Drawing(Path file, Optional<MapUnit> unit, ReadOptions options) {
    this.file = file;
    this.unit = unit;
    this.options = options;
    notes = new Notes(file, unit);
    Map<String, Class<?>> columns = new LinkedHashMap<>();
    columns.put("name", String.class);
    columns.put("layer", String.class);
    columns.put("quantity", Integer.class);
    features =
        new ListFeatureCollection(
            MapReference.schema(FileNames.stem(file), Geometry.class, Optional.empty(), columns));
  }

  /** Adds the parts of a whole drawing. */
  public void addAll(List<Entity> entities) throws FormatException {
    List<Stroke> strokes = flatten(entities);
    Precision precision = precisionFor(strokes);
    Map<String, Boolean> markLayers = new HashMap<>();
    Predicate<Entity> isMark =
        entity ->
            options.layers().marks(entity.layer())
                || entity.style().isDashed()
                || markLayers.computeIfAbsent(entity.layer(), LayerNames::suggestsMarks);
    List<Stroke> strays = new ArrayList<>();
    List<DrawnPart> parts =
        new ArrayList<>(find(strokes, isMark, precision, options.dropBorder(), strays));
    // A layer's name is only a hint: what lies on no part may be a part itself.
    List<Stroke> unused = new ArrayList<>();
    int onCutLayers = parts.size();
    parts.addAll(
        find(
            strays,
            entity -> options.layers().marks(entity.layer()),
            precision,
            options.dropBorder() && parts.isEmpty(),
            unused));
    parts.stream().skip(onCutLayers).forEach(part -> notes.promoted(part.outline));
    notes.strays(unused);
    for (DrawnPart part : parts) {
      String number = parts.size() == 1 ? "" : " #" + (features.size() + 1);
      add(part, part.name().orElse(FileNames.stem(file) + number), 1);
    }
  }

  /** Adds a piece whose file says which entities are cut. All the others stay with it as marks. */
  public void addPiece(String name, int quantity, List<Entity> entities, Predicate<Entity> isCut)
      throws FormatException {
    List<Stroke> strokes = flatten(entities);
    List<Stroke> strays = new ArrayList<>();
    List<DrawnPart> parts = find(strokes, isCut.negate(), precisionFor(strokes), false, strays);
    if (parts.isEmpty()) {
      notes.strays(strays);
    } else {
      strays.forEach(stray -> parts.get(0).marks.add(stray.entity()));
    }
    parts.forEach(part -> add(part, name, quantity));
  }

  private List<DrawnPart> find(
      List<Stroke> strokes,
      Predicate<Entity> isMark,
      Precision precision,
      boolean dropBorder,
      List<Stroke> strays) {
    PartFinder finder = new PartFinder(precision, notes);
    Map<Boolean, List<Stroke>> byRole =
        strokes.stream().collect(Collectors.partitioningBy(stroke -> isMark.test(stroke.entity())));
    finder.addCuts(byRole.getOrDefault(false, List.of()));
    finder.addMarks(byRole.getOrDefault(true, List.of()));
    return finder.parts(dropBorder, strays);
  }

  private List<Stroke> flatten(List<Entity> entities) throws FormatException {
    double flatness = Precision.flatnessIn(unit.orElse(MapUnit.MILLIMETRE));
    List<Stroke> strokes = new ArrayList<>(entities.size());
    for (Entity entity : entities) {
      try {
        Trace trace = Trace.of(entity.figure(), flatness);
        // A curve of no length draws nothing.
        if (!trace.isPoint()
            || entity.figure() instanceof Label
            || entity.figure() instanceof Dot) {
          strokes.add(new Stroke(entity, trace));
        }
      } catch (IllegalArgumentException e) {
        throw new FormatException(file, "layer " + entity.layer(), String.valueOf(e.getMessage()));
      }
    }
    return strokes;
  }

  private Precision precisionFor(List<Stroke> strokes) {
    Envelope bounds = new Envelope();
    for (Stroke stroke : strokes) {
      bounds.expandToInclude(CoordinateArrays.envelope(stroke.trace().points()));
    }
    return Precision.of(unit.orElse(MapUnit.MILLIMETRE), options.gap(), bounds);
  }

  private void add(DrawnPart part, String name, int quantity) {
    List<Object> values = List.of(part.shape(), name, part.outline.firstEntity().layer(), quantity);
    SimpleFeature feature =
        SimpleFeatureBuilder.build(
            features.getSchema(), values, FileNames.stem(file) + "." + (features.size() + 1));
    part.artwork().attachTo(feature);
    features.add(feature);
  }

  /** Returns the layer with the reader's warnings and ours, or throws if there is no part. */
  public Input toInput(List<String> readerWarnings) throws FormatException {
    List<String> warnings = new ArrayList<>(notes.warnings());
    warnings.addAll(readerWarnings);
    if (features.isEmpty()) {
      String why = warnings.isEmpty() ? "" : "; " + warnings.get(0).replace(file + ": ", "");
      throw new FormatException(file, "there is no closed outline to nest" + why);
    }
    PartSource.Builder source =
        PartSource.builder(new CollectionFeatureSource(features))
            .name(file.toString())
            .keepTogether(true);
    unit.ifPresent(source::unit);
    return new Input(source, warnings);
  }
}
