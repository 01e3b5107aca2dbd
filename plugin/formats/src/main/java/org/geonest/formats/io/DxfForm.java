package org.geonest.formats.io;

import org.geonest.layers.settings.Setting;
import org.geonest.layers.settings.Settings;

/**
 * How drawings are to be written.
 *
 * @param closedOutlines whether each cut is one figure, in cutting order; in R12 it always is
 * @param holeLayer empty to leave holes on the layers that they were drawn on
 */
public record DxfForm(boolean r12, boolean closedOutlines, String holeLayer) {
  public static DxfForm of(Settings settings) {
    return new DxfForm(
        settings.choice(Setting.DXF).equals("r12"),
        settings.isOn(Setting.CLOSED_OUTLINES),
        settings.text(Setting.HOLE_LAYER));
  }
}
