package org.geonest.formats.io;

import java.util.Optional;
import org.geonest.layers.Length;
import org.geonest.layers.MapUnit;
import org.geonest.layers.settings.Setting;
import org.geonest.layers.settings.Settings;

/**
 * How to read inputs.
 *
 * @param unit the unit of inputs that have no CRS, whatever they state
 * @param keepTogether whether the polygons of a multi-polygon feature are one part
 * @param gap the widest gap to close in a drawing's outlines, in the drawing's unit if it has none
 * @param layers which layers of a drawing or GeoPackage count, and as what
 * @param dropBorder whether a loop round everything else in a drawing is left out
 */
public record ReadOptions(
    Optional<MapUnit> unit,
    boolean keepTogether,
    Optional<Length> gap,
    LayerChoice layers,
    boolean dropBorder) {

  public static final ReadOptions DEFAULTS =
      new ReadOptions(Optional.empty(), false, Optional.empty(), LayerChoice.ALL, false);

  public static ReadOptions of(Settings settings) {
    return new ReadOptions(
        settings.unit(),
        settings.isOn(Setting.KEEP_TOGETHER),
        settings.gap(),
        new LayerChoice(
            settings.names(Setting.LAYERS),
            settings.names(Setting.SKIP_LAYERS),
            settings.names(Setting.MARK_LAYERS)),
        settings.isOn(Setting.DROP_BORDER));
  }

  public ReadOptions withAllLayers() {
    return new ReadOptions(unit, keepTogether, gap, LayerChoice.ALL, dropBorder);
  }
}
