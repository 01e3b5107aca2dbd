package org.geonest.cli;

import java.util.EnumMap;
import java.util.Map;
import org.geonest.layers.settings.Setting;
import org.geonest.layers.settings.SettingException;
import org.geonest.layers.settings.Settings;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Offers settings as a command's options, and reads them back. */
final class SettingFlags {
  private SettingFlags() {}

  static CommandLine commandWith(Object command, Setting.Group... groups) {
    CommandLine line = new CommandLine(command);
    Setting.in(groups).forEach(setting -> line.getCommandSpec().addOption(optionFor(setting)));
    return line;
  }

  private static OptionSpec optionFor(Setting setting) {
    OptionSpec.Builder option = OptionSpec.builder(setting.flag()).description(setting.help());
    return switch (setting.kind()) {
      case FLAG -> option.type(boolean.class).build();
      case LIST, NAMES -> option.paramLabel(setting.form()).type(String[].class).build();
      default -> option.paramLabel(setting.form()).type(String.class).build();
    };
  }

  /** Returns the settings that a command was given, or throws for the first bad one. */
  static Settings read(CommandSpec command) {
    Map<Setting, String> values = new EnumMap<>(Setting.class);
    for (Setting setting : Setting.values()) {
      OptionSpec option = command.commandLine().getParseResult().matchedOption(setting.flag());
      if (option != null) {
        values.put(setting, textOf(option.getValue(), setting));
      }
    }
    return new Settings(values).checked();
  }

  private static String textOf(Object value, Setting setting) {
    String text =
        value instanceof String[] several
            ? String.join(setting.kind() == Setting.Kind.LIST ? ";" : ",", several)
            : value.toString();
    // In a script, an empty value is more likely an unset variable than a wish for the default.
    if (text.isBlank() && setting.kind() != Setting.Kind.NAMES) {
      throw new SettingException(setting, "the value is empty");
    }
    return text;
  }
}
