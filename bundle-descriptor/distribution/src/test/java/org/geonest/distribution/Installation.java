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
    try (ZipFile zip = new ZipFile(System.getProperty("geonest.zip"))) {
      for (ZipEntry entry : zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
        Path file = target.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
    return target.resolve("geonest-" + System.getProperty("geonest.version"));
  }
}
