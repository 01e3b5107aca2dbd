package org.geonest.layers.settings;

import java.util.Optional;
import java.util.stream.Stream;

/** A value that makes no sense. A form shows the {@link #problem()} beside the setting's field. */
public final class SettingException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final Setting setting;
  private final String problem;

  public SettingException(Setting setting, String problem) {
    super(setting.quoted() + ": " + problem);
    this.setting = setting;
    this.problem = problem;
  }

  public Setting setting() {
    return setting;
  }

  public String problem() {
    return problem;
  }

  /** Returns a failure as one setting's, if its message begins with that setting's name. */
  public static Optional<SettingException> in(Throwable failure) {
    String[] message = Setting.withLabels(String.valueOf(failure.getMessage())).split(": ", 2);
    return Stream.of(Setting.values())
        .filter(setting -> message.length == 2 && setting.quoted().equals(message[0]))
        .findFirst()
        .map(setting -> new SettingException(setting, message[1]));
  }
}
