package org.geonest.formats.json;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.Function;
import org.geonest.formats.io.FormatException;
import org.geonest.layers.settings.Setting;
import org.geonest.layers.settings.Settings;

/** Reads settings from an object that has the text of each. */
public final class JsonSettings {
  private JsonSettings() {}

  public static Settings read(JsonValue texts, Function<Setting, String> keyOf)
      throws FormatException {
    Map<Setting, String> values = new EnumMap<>(Setting.class);
    for (Setting setting : Setting.values()) {
      JsonValue text = texts.get(keyOf.apply(setting));
      if (text.isPresent()) {
        values.put(setting, text.text());
      }
    }
    return new Settings(values);
  }
}
