package org.geonest.formats.io;

import java.util.Optional;
import org.geonest.layers.PartList;
import org.geonest.layers.settings.Setting;
import org.geonest.layers.settings.Settings;

/** The forms of job JSON. They differ in how an item's turns and a flip are written. */
public enum JobForm {
  /** With {@code allowed_orientations}, as in jagua-rs before its version 2. */
  JAGUA_1,
  /** With {@code orientation}. The parser of jagua-rs 2 rejects the other. */
  JAGUA_2;

  /** Returns the form that the user chose, if any. */
  public static Optional<JobForm> chosenIn(Settings settings) {
    return switch (settings.choice(Setting.JSON_FORM)) {
      case "jagua-1" -> Optional.of(JAGUA_1);
      case "jagua-2" -> Optional.of(JAGUA_2);
      default -> Optional.empty();
    };
  }

  /** Returns the form of the job file that these parts came from; for other inputs, the first. */
  public static JobForm of(PartList parts) {
    return parts.parts().stream()
            .map(
                part ->
                    parts
                        .originOf(part)
                        .feature()
                        .getFeatureType()
                        .getUserData()
                        .get(JobForm.class))
            .anyMatch(JAGUA_2::equals)
        ? JAGUA_2
        : JAGUA_1;
  }
}
