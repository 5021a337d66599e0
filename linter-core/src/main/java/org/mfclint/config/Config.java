package org.mfclint.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.mfclint.access.Chip;
import org.mfclint.lint.Level;
import org.mfclint.lint.Preset;

/**
 * What a {@code .mfclint.yaml} says.
 *
 * @param file the file as reports name it
 * @param levels by rule id; empty for a rule that is off
 */
public record Config(
    Path file,
    Optional<Preset> preset,
    Optional<Chip> chip,
    Map<String, Optional<Level>> levels,
    List<Path> keyLists,
    Set<Long> keys,
    List<Waiver> waivers) {
  public static final String FILE_NAME = ".mfclint.yaml";

  /** Where there is no file. */
  public static final Config NONE =
      new Config(
          Path.of(FILE_NAME),
          Optional.empty(),
          Optional.empty(),
          Map.of(),
          List.of(),
          Set.of(),
          List.of());

  public List<Waiver> waiversFor(Path input) {
    if (waivers.isEmpty()) {
      return waivers;
    }
    Path folder = file.toAbsolutePath().normalize().resolveSibling("");
    Path absolute = input.toAbsolutePath().normalize();
    Path relative =
        absolute.startsWith(folder)
            ? folder.relativize(absolute)
            : relativeFromOutside(folder, absolute);
    return waivers.stream().filter(waiver -> waiver.covers(relative)).toList();
  }

  // Two drives on Windows have no path between them.
  private static Path relativeFromOutside(Path folder, Path input) {
    return Objects.equals(folder.getRoot(), input.getRoot()) ? folder.relativize(input) : input;
  }
}
