package org.geonest.workbench.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.geonest.formats.io.Numbers;
import org.geonest.layers.MapUnit;
import org.geonest.layers.NestRequest;
import org.geonest.layers.PartSource;
import org.geonest.layers.settings.BinSize;
import org.geonest.layers.settings.Settings;

/** Some rows of some layers, which the user can choose to nest. */
public record Scope(String label, Map<PartsLayer, BitSet> rows) {
  /** Returns what can be nested now, the likeliest first. */
  public static List<Scope> offeredBy(Workspace workspace) {
    List<PartsLayer> layers = new ArrayList<>(workspace.partsLayers());
    List<Scope> scopes = new ArrayList<>();
    List<PartsLayer> selected =
        layers.stream().filter(layer -> !layer.selection.isEmpty()).toList();
    if (!selected.isEmpty()) {
      scopes.add(of("The selection", selected, Layer::selection));
    }
    List<PartsLayer> visible = layers.stream().filter(Layer::isVisible).toList();
    layers.sort(Comparator.comparing(layer -> !workspace.active().equals(Optional.of(layer))));
    layers.forEach(
        layer -> scopes.add(of("All of " + layer.name(), List.of(layer), Layer::allRows)));
    if (visible.size() > 1) {
      scopes.add(selected.isEmpty() ? 1 : 2, of("All visible layers", visible, Layer::allRows));
    }
    return scopes;
  }

  private static Scope of(String name, List<PartsLayer> layers, Function<Layer, BitSet> rowsOf) {
    Map<PartsLayer, BitSet> rows = new LinkedHashMap<>();
    layers.forEach(layer -> rows.put(layer, rowsOf.apply(layer)));
    int count = rows.values().stream().mapToInt(BitSet::cardinality).sum();
    return new Scope(name + " (" + Numbers.count(count, "part") + ")", rows);
  }

  /** Returns the job's unit, which is that of the first layer with one. */
  public Optional<MapUnit> unit() {
    return rows.keySet().stream().flatMap(layer -> layer.unit().stream()).findFirst();
  }

  /** Returns the bin that a job file among the layers brings. */
  public Optional<BinSize> ownBin() {
    return rows.keySet().stream()
        .flatMap(layer -> layer.file().inputs().bin().stream())
        .findFirst();
  }

  public NestRequest request(Settings settings) {
    List<PartSource> sources =
        rows.entrySet().stream().map(entry -> entry.getKey().sourceOf(entry.getValue())).toList();
    NestRequest.Builder request = settings.request(sources, ownBin());
    rows.keySet().stream()
        .filter(layer -> layer.unit().equals(unit()))
        .forEach(layer -> request.clearOf(layer.ownBounds()));
    return request.build();
  }

  @Override
  public String toString() {
    return label;
  }
}
