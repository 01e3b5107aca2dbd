package org.geonest.formats.io;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Makes a run's output files appear together or not at all. Writers fill hidden folders beside
 * their targets, and nothing that exists is touched before {@link #commit}.
 */
public final class StagedOutputs implements Closeable {
  private final Map<Path, StagingFolder> stagingByFolder = new LinkedHashMap<>();
  private final Set<Path> outdated = new LinkedHashSet<>();

  /** Returns where to write a file, and any sidecars, that are to end up at the target. */
  public Path stage(Path target) throws IOException {
    Path folder = Files.createDirectories(FileNames.folderOf(target)).toRealPath();
    StagingFolder staging = stagingByFolder.get(folder);
    if (staging == null) {
      staging = StagingFolder.in(folder);
      stagingByFolder.put(folder, staging);
    }
    retire(target);
    return staging.resolve(requireNonNull(target.getFileName()));
  }

  /** Marks a file and its sidecars for removal, unless something is staged in their place. */
  public void retire(Path target) throws IOException {
    for (Path file : FileNames.withSidecars(target)) {
      outdated.add(
          FileNames.folderOf(file).toRealPath().resolve(requireNonNull(file.getFileName())));
    }
  }

  /** Moves everything into place, and removes what it outdates. */
  public void commit() throws IOException {
    for (Map.Entry<Path, StagingFolder> entry : stagingByFolder.entrySet()) {
      for (Path staged : entry.getValue().files()) {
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
    for (StagingFolder staging : stagingByFolder.values()) {
      staging.close();
    }
  }
}
