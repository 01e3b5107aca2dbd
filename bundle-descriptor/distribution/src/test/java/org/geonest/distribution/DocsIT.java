package org.geonest.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's examples are whole programs, which run against the shipped jars. */
class DocsIT {
  private static final Pattern EXAMPLE =
      Pattern.compile("```java\\R(.*?)```\\s+It prints:\\s+```\\R(.*?)```", Pattern.DOTALL);

  @Test
  void everyJavaExamplePrintsWhatTheManualSays(@TempDir Path folder) throws Exception {
    Path home = Installation.unpackInto(folder);
    String page = Files.readString(home.resolve("docs/java-api.md"));
    List<MatchResult> examples = EXAMPLE.matcher(page).results().toList();
    assertThat(examples).isNotEmpty().hasSize(page.split("```java", -1).length - 1);

    for (MatchResult example : examples) {
      Path source = Files.writeString(folder.resolve("Example.java"), example.group(1));
      ProcessBuilder java =
          new ProcessBuilder(Outcome.JAVA, "-cp", home.resolve("lib") + "/*", source.toString());
      assertThat(Outcome.of(java, "", folder).succeeded().output())
          .isEqualToNormalizingNewlines(example.group(2));
    }
  }
}
