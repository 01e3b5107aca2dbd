package org.geonest.formats;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.geonest.formats.csv.CutList;
import org.geonest.formats.dxf.DxfWriter;
import org.geonest.formats.geojson.GeoJsonWriter;
import org.geonest.formats.geopackage.GeoPackageWriter;
import org.geonest.formats.io.FileNames;
import org.geonest.formats.io.FormatException;
import org.geonest.formats.io.StagedOutputs;
import org.geonest.formats.job.ResultJsonWriter;
import org.geonest.formats.shapefile.ShapefileStore;
import org.geonest.formats.svg.SvgPicture;
import org.geonest.layers.NestedLayers;
import org.geotools.data.simple.SimpleFeatureCollection;

/** Writes a result to files, all of them or none. */
public final class Outputs {
  private static final List<String> EXTENSIONS =
      List.of("dxf", "shp", "gpkg", "geojson", "svg", "csv", "json");

  private final NestedLayers result;
  private final StagedOutputs staged;
  private final List<String> written = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  /**
   * What a run wrote.
   *
   * @param files a line for the user on each output
   */
  public record Report(List<String> files, List<String> warnings) {}

  private interface BinWriter {
    void write(int index, Path file) throws IOException;
  }

  private interface LayerWriter {
    void write(SimpleFeatureCollection layer, Path file) throws IOException;
  }

  private Outputs(NestedLayers result, StagedOutputs staged) {
    this.result = result;
    this.staged = staged;
  }

  /** Refuses a kind of file that cannot be written, so that no time is spent on nesting first. */
  public static void checkKinds(List<Path> outputs) throws FormatException {
    for (Path output : outputs) {
      if (!EXTENSIONS.contains(FileNames.extension(output))) {
        throw new FormatException(
            output,
            "this kind of file cannot be written; the kinds are ."
                + String.join(", .", EXTENSIONS));
      }
    }
  }

  /** Refuses a kind of file that cannot hold the remnants. */
  public static void checkRemnantKind(Path file) throws FormatException {
    if (!List.of("shp", "gpkg", "geojson").contains(FileNames.extension(file))) {
      throw new FormatException(file, "remnants are written as .shp, .gpkg or .geojson");
    }
  }

  public static Report write(NestedLayers result, List<Path> outputs, List<Path> inputs)
      throws IOException {
    return write(result, outputs, Optional.empty(), inputs);
  }

  /** Writes each output in the format of its extension, and never over one of the inputs. */
  public static Report write(
      NestedLayers result, List<Path> outputs, Optional<Path> remnants, List<Path> inputs)
      throws IOException {
    checkKinds(outputs);
    try (StagedOutputs staged = new StagedOutputs(inputs)) {
      Outputs writer = new Outputs(result, staged);
      for (Path output : distinct(outputs)) {
        try {
          writer.write(output);
        } catch (IOException e) {
          throw FormatException.of(output, e);
        }
      }
      if (remnants.isPresent()) {
        writer.writeRemnants(remnants.get());
      }
      staged.commit();
      return new Report(writer.written, List.copyOf(writer.warnings));
    }
  }

  private static Collection<Path> distinct(List<Path> outputs) {
    Map<Path, Path> byPlace = new LinkedHashMap<>();
    outputs.forEach(output -> byPlace.putIfAbsent(output.toAbsolutePath().normalize(), output));
    return byPlace.values();
  }

  private void write(Path output) throws IOException {
    switch (FileNames.extension(output)) {
      case "shp" ->
          writeLayers(output, (layer, file) -> warnings.addAll(ShapefileStore.write(layer, file)));
      case "geojson" ->
          writeLayers(output, (layer, file) -> GeoJsonWriter.write(layer, result.mapUnit(), file));
      case "gpkg" ->
          GeoPackageWriter.write(
              Stream.concat(result.bins().stream(), Stream.of(result.outlines())).toList(),
              single(output));
      case "dxf" ->
          writeEachBin(
              output,
              (index, file) ->
                  DxfWriter.write(result.nest().bins().get(index), result.parts(), file));
      case "csv" -> CutList.write(result, single(output));
      case "svg" -> SvgPicture.write(result, single(output));
      default -> ResultJsonWriter.write(result, single(output));
    }
  }

  private void writeRemnants(Path output) throws FormatException {
    checkRemnantKind(output);
    SimpleFeatureCollection remnants = result.remnants();
    if (remnants.isEmpty()) {
      warnings.add(output + ": no remnant is wide enough to keep; --remnant-width sets the limit");
    }
    try {
      Path file = single(output);
      if (Files.exists(file)) {
        throw new FormatException(output, "the bins are written to this file; choose another");
      }
      switch (FileNames.extension(output)) {
        case "shp" -> warnings.addAll(ShapefileStore.write(remnants, file));
        case "geojson" -> GeoJsonWriter.write(remnants, result.mapUnit(), file);
        default -> GeoPackageWriter.write(List.of(remnants), file);
      }
    } catch (IOException e) {
      throw FormatException.of(output, e);
    }
  }

  private Path single(Path output) throws IOException {
    written.add(output.toString());
    return staged.stage(output);
  }

  private void writeLayers(Path output, LayerWriter writer) throws IOException {
    writeEachBin(output, (index, file) -> writer.write(result.bins().get(index), file));
    writer.write(result.outlines(), single(FileNames.ofOutlines(output)));
  }

  private void writeEachBin(Path output, BinWriter writer) throws IOException {
    int bins = result.bins().size();
    for (int i = 0; i < bins; i++) {
      writer.write(i, staged.stage(FileNames.ofBin(output, i + 1)));
    }
    staged.retireBinsAfter(output, bins);
    if (bins > 0) {
      written.add(
          FileNames.ofBin(output, 1)
              + (bins == 1 ? "" : " to " + FileNames.ofBin(output, bins).getFileName()));
    }
  }
}
