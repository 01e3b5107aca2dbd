package org.geonest.layers.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SettingTest {
  @Test
  void theCommandLineHasAFlagForEveryLabelInTheServicesMessages() throws IOException {
    List<String> labels = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of("src/main/java/org/geonest/layers"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Pattern.compile("“[^”]*”")
            .matcher(Files.readString(file))
            .results()
            .map(MatchResult::group)
            .forEach(labels::add);
      }
    }

    assertThat(labels)
        .isNotEmpty()
        .allMatch(label -> Setting.withFlags(label).matches("--[-a-z]+"));
  }
}
