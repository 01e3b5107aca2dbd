package org.geonest.workbench.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.geonest.core.model.Unplaced;
import org.geonest.formats.Summary;
import org.geonest.layers.NestedLayers;
import org.geonest.layers.PartList;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** The open layers, the active one, the selection and the messages. */
public final class Workspace {
  private static final int MOST_UNPLACED_LISTED = 100;

  private final List<Layer> layers = new ArrayList<>();
  private final List<Notice> notices = new ArrayList<>();
  private final List<Runnable> listeners = new ArrayList<>();
  private @Nullable Layer active;
  private int coloursUsed;
  private int nestsDone;

  /** Calls the listener after every change. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  private void changed() {
    listeners.forEach(Runnable::run);
  }

  public List<Layer> layers() {
    return List.copyOf(layers);
  }

  public List<Layer> visibleLayers() {
    return layers.stream().filter(Layer::isVisible).toList();
  }

  public List<PartsLayer> partsLayers() {
    return layers.stream()
        .filter(PartsLayer.class::isInstance)
        .map(PartsLayer.class::cast)
        .toList();
  }

  public Optional<Layer> active() {
    return Optional.ofNullable(active);
  }

  public List<Notice> notices() {
    return List.copyOf(notices);
  }

  /** Returns the result that the active layer belongs to, or else the latest. */
  public Optional<NestedLayers> result() {
    return Stream.concat(layers.stream(), active().stream())
        .filter(BinLayer.class::isInstance)
        .map(layer -> ((BinLayer) layer).result())
        .reduce((earlier, later) -> later);
  }

  public void add(Import opened) {
    for (PartsLayer layer : opened.layers()) {
      layer.position = new MapLayout(layers).positionFor(layer);
      append(layer);
      active = layer;
    }
    tell(opened.notices());
  }

  /** Adds a result's bins, and marks the parts that found no place. */
  public void add(NestedLayers result, List<BinLayer> bins) {
    nestsDone++;
    new MapLayout(layers).arrange(bins);
    for (BinLayer bin : bins) {
      bin.nestNumber = nestsDone;
      append(bin);
    }
    layers.forEach(layer -> layer.unplaced.clear());
    List<Notice> news = new ArrayList<>(List.of(Notice.news(Summary.headline(result))));
    List<Notice> unplaced =
        result.nest().unplaced().stream()
            .map(entry -> markUnplaced(entry, result.parts()))
            .toList();
    news.addAll(unplaced.subList(0, Math.min(unplaced.size(), MOST_UNPLACED_LISTED)));
    if (unplaced.size() > MOST_UNPLACED_LISTED) {
      news.add(
          Notice.warning(
              unplaced.size()
                  - MOST_UNPLACED_LISTED
                  + " more are not placed; all are outlined in red"));
    }
    result.warnings().stream()
        .filter(text -> !wasTold(text))
        .map(Notice::warning)
        .forEach(news::add);
    tell(news);
  }

  private boolean wasTold(String warning) {
    return notices.stream()
        .anyMatch(notice -> notice.place().isPresent() && warning.endsWith(notice.text()));
  }

  private static Notice markUnplaced(Unplaced entry, PartList parts) {
    PartsLayer.Row row = PartsLayer.Row.of(entry.part(), parts);
    row.layer().unplaced.set(row.index());
    BitSet rows = new BitSet();
    rows.set(row.index());
    return new Notice(
        Notice.Level.ERROR,
        Summary.of(entry, parts),
        Optional.of(new Notice.Place(row.layer(), rows, Optional.empty())));
  }

  private void append(Layer layer) {
    layer.colour = coloursUsed++;
    layers.add(layer);
  }

  /** Puts messages at the top of the list. */
  public void tell(List<Notice> news) {
    notices.addAll(0, news);
    changed();
  }

  /** Removes layers, and the messages about them. */
  public void remove(Predicate<Layer> unwanted) {
    layers.removeIf(unwanted);
    notices.removeIf(
        notice -> notice.place().map(Notice.Place::layer).filter(unwanted).isPresent());
    if (active != null && unwanted.test(active)) {
      active = layers.isEmpty() ? null : layers.get(0);
    }
    changed();
  }

  public void activate(Layer layer) {
    active = layer;
    changed();
  }

  /** A hidden layer keeps no selection, so that nothing unseen is nested by surprise. */
  public void setVisible(Layer layer, boolean visible) {
    layer.visible = visible;
    if (!visible) {
      layer.selection.clear();
    }
    changed();
  }

  /** Sets one layer's selection, and leaves the others' alone. */
  public void select(Layer layer, BitSet rows) {
    layer.selection.clear();
    layer.selection.or(rows);
    changed();
  }

  public void selectNone() {
    layers.forEach(layer -> layer.selection.clear());
    changed();
  }

  /** Selects the top feature at a point of the map. When extending, it is switched in or out. */
  public void selectAt(Coordinate point, boolean extend) {
    startSelecting(extend);
    List<Layer> visible = visibleLayers();
    for (int i = visible.size() - 1; i >= 0; i--) {
      Layer layer = visible.get(i);
      BitSet rows = layer.sketch().rowsIn(layer.position.offMap(new Envelope(point)));
      if (!rows.isEmpty()) {
        layer.selection.flip(rows.length() - 1);
        active = layer;
        break;
      }
    }
    changed();
  }

  /** Selects the visible features that an area of the map touches. */
  public void selectIn(Envelope area, boolean extend) {
    startSelecting(extend);
    for (Layer layer : visibleLayers()) {
      layer.selection.or(layer.sketch().rowsIn(layer.position.offMap(area)));
      if (!layer.selection.isEmpty() && (active == null || active.selection.isEmpty())) {
        active = layer;
      }
    }
    changed();
  }

  private void startSelecting(boolean extend) {
    if (!extend) {
      layers.forEach(layer -> layer.selection.clear());
    }
  }
}
