package org.geonest.formats.io;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes a run's output files appear together or not at all. Writers fill hidden folders beside
 * their targets, and nothing that exists is touched before {@link #commit}.
 */
public final class StagedOutputs implements Closeable {
  private static final List<String> SHAPEFILE_SIDECARS =
      List.of("shx", "dbf", "prj", "cpg", "qix", "sbn", "sbx");

  private final Set<Path> inputs = new HashSet<>();
  private final Map<Path, Path> stagingByFolder = new LinkedHashMap<>();
  private final Set<Path> outdated = new LinkedHashSet<>();

  /** Takes the input files, which are never replaced or removed. */
  public StagedOutputs(List<Path> inputs) throws IOException {
    for (Path input : inputs) {
      for (Path file : withSidecars(input)) {
        this.inputs.add(file.toRealPath());
      }
    }
  }

  /** Returns where to write a file, and any sidecars, that are to end up at the target. */
  public Path stage(Path target) throws IOException {
    Path folder = requireNonNull(target.toAbsolutePath().getParent());
    Files.createDirectories(folder);
    Path staging = stagingByFolder.get(folder);
    if (staging == null) {
      staging = Files.createTempDirectory(folder, ".geonest-");
      stagingByFolder.put(folder, staging);
    }
    retire(target);
    return staging.resolve(requireNonNull(target.getFileName()));
  }

  /** Marks the files of the bins after the last one, which an earlier run needed, for removal. */
  public void retireBinsAfter(Path output, int lastBin) throws IOException {
    for (int bin = lastBin + 1; Files.exists(FileNames.ofBin(output, bin)); bin++) {
      retire(FileNames.ofBin(output, bin));
    }
  }

  private void retire(Path target) throws IOException {
    for (Path file : withSidecars(target)) {
      if (Files.isDirectory(file)) {
        throw new FormatException(file, "a folder of this name is in the way");
      }
      if (inputs.contains(file.toRealPath())) {
        throw new FormatException(
            file, "this is an input, so it cannot be replaced; choose another output name");
      }
      outdated.add(file.toAbsolutePath());
    }
  }

  /** Returns those of a file and its sidecars that exist. */
  private static List<Path> withSidecars(Path file) {
    List<Path> files = new ArrayList<>(List.of(file));
    if (FileNames.extension(file).equals("shp")) {
      SHAPEFILE_SIDECARS.forEach(extension -> files.add(FileNames.withExtension(file, extension)));
    }
    files.removeIf(candidate -> !Files.exists(candidate));
    return files;
  }

  /** Moves everything into place, and removes what it outdates. */
  public void commit() throws IOException {
    for (Map.Entry<Path, Path> entry : stagingByFolder.entrySet()) {
      for (Path staged : filesIn(entry.getValue())) {
        Path target = entry.getKey().resolve(requireNonNull(staged.getFileName()));
        Files.move(staged, target, StandardCopyOption.ATOMIC_MOVE);
        outdated.remove(target);
      }
    }
    for (Path file : outdated) {
      Files.deleteIfExists(file);
    }
  }

  @Override
  public void close() throws IOException {
    for (Path staging : stagingByFolder.values()) {
      for (Path staged : filesIn(staging)) {
        Files.delete(staged);
      }
      Files.delete(staging);
    }
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
