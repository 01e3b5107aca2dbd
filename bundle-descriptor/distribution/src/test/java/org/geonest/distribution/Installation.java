package org.geonest.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The built zip, unpacked as a user would unpack it. */
final class Installation {
  private Installation() {}

  /** Returns the home folder, whose path has a space in it. */
  static Path unpackInto(Path folder) throws IOException {
    Path target = folder.resolve("my programs");
    unzip(Path.of(System.getProperty("geonest.zip")), target);
    return target.resolve("geonest-" + System.getProperty("geonest.version"));
  }

  /** Returns a file of the project, with the version in place of {@code VERSION}. */
  static Path projectFile(String path) {
    return Path.of(
        System.getProperty("geonest.root"),
        path.replace("VERSION", System.getProperty("geonest.version")));
  }

  static void unzip(Path archive, Path target) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
        Path file = target.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
  }
}
