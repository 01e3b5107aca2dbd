package org.geonest.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.geonest.formats.Inputs;
import org.geonest.formats.io.FormatException;
import org.geonest.formats.io.LayerChoice;
import org.geonest.formats.io.Length;
import org.geonest.formats.io.Numbers;
import org.geonest.formats.io.ReadOptions;
import org.geonest.layers.MapUnit;
import org.geonest.layers.PartList;
import org.geotools.api.filter.Filter;
import org.geotools.filter.text.cql2.CQLException;
import org.geotools.filter.text.ecql.ECQL;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that decide which parts are read. */
final class InputOptions {
  private static final Pattern WITH_COPIES = Pattern.compile("(.+)@(\\d{1,9})");

  @Option(
      names = "--where",
      paramLabel = "CQL",
      description = "Take only the features that match, as in \"zone = 'B' AND area > 50\".")
  private @Nullable String where;

  @Option(
      names = "--units",
      paramLabel = "UNIT",
      description =
          "The drawings' unit, where they state none or a wrong one: mm, cm, m, in, ft, us-ft, ...")
  private @Nullable MapUnit unit;

  @Option(
      names = "--keep-together",
      description = "Move the polygons of a multi-polygon feature as one part.")
  private boolean keepTogether;

  @Option(
      names = "--gap",
      paramLabel = "LENGTH",
      description = "Join a drawing's loose ends across gaps up to this wide (default: 0.1mm).")
  private @Nullable Length gap;

  @Option(
      names = "--layers",
      paramLabel = "NAME",
      split = ",",
      description = "Read only these layers, even if they are frozen or off.")
  private List<String> layers = new ArrayList<>();

  @Option(
      names = "--skip-layers",
      paramLabel = "NAME",
      split = ",",
      description = "Leave out these layers.")
  private List<String> skipLayers = new ArrayList<>();

  @Option(
      names = "--mark-layers",
      paramLabel = "NAME",
      split = ",",
      description = "Keep these layers as marks on the parts, never as outlines or holes.")
  private List<String> markLayers = new ArrayList<>();

  @Option(
      names = "--drop-border",
      description = "Leave out the sheet border that is drawn round a drawing's parts.")
  private boolean dropBorder;

  /** Reads files and folders, each of which may end in {@code @N} for N copies. */
  Inputs read(List<String> arguments) throws IOException {
    Inputs inputs = new Inputs(readOptions());
    for (String argument : arguments) {
      Matcher withCopies = WITH_COPIES.matcher(argument);
      if (withCopies.matches() && !Files.exists(Path.of(argument))) {
        inputs.add(Path.of(withCopies.group(1)), Integer.parseInt(withCopies.group(2)));
      } else {
        inputs.add(Path.of(argument), 1);
      }
    }
    return inputs;
  }

  ReadOptions readOptions() {
    if (gap != null && !(gap.value() >= 0 && Numbers.isInRange(gap.value()))) {
      throw new IllegalArgumentException("--gap: the gap must be zero or more");
    }
    LayerChoice choice = new LayerChoice(layers, skipLayers, markLayers);
    return new ReadOptions(
        Optional.ofNullable(unit), keepTogether, Optional.ofNullable(gap), choice, dropBorder);
  }

  /** Returns a warning if none of the inputs states a unit. */
  static List<String> unitWarning(Inputs inputs, PartList parts) {
    String names = inputs.files().stream().map(Path::toString).collect(Collectors.joining(", "));
    return parts.unit().isPresent()
        ? List.of()
        : List.of(
            names + ": no unit is stated, so numbers are taken as they are; --units sets one");
  }

  Filter selection() {
    try {
      return where == null ? Filter.INCLUDE : ECQL.toFilter(where);
    } catch (CQLException e) {
      String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
      throw new IllegalArgumentException(
          "--where: " + FormatException.quote(String.valueOf(where)) + " is not CQL: " + cause, e);
    }
  }
}
