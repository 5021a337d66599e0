package org.mfclint.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mfclint.access.Chip;
import org.mfclint.internal.text.PathNames;
import org.mfclint.lint.Level;
import org.mfclint.lint.Preset;

/**
 * What a {@code .mfclint.yaml} says.
 *
 * @param file the file as reports name it
 * @param folder the absolute path of its folder, to which its patterns are relative
 * @param levels by rule id; empty for a rule that is off
 * @param keys the keys in its key lists
 */
public record Config(
    String file,
    String folder,
    Optional<Preset> preset,
    Optional<Chip> chip,
    Map<String, Optional<Level>> levels,
    Set<Long> keys,
    List<Waiver> waivers,
    Optional<String> baseline) {
  /** The name that is looked for. */
  public static final String FILE_NAME = ".mfclint.yaml";

  /** Where there is no file. */
  public static final Config NONE =
      new Config(
          FILE_NAME,
          "/",
          Optional.empty(),
          Optional.empty(),
          Map.of(),
          Set.of(),
          List.of(),
          Optional.empty());

  /** The waivers that cover the file with this absolute path. */
  public List<Waiver> waiversFor(String input) {
    String relative = PathNames.relative(folder, input);
    return waivers.stream().filter(waiver -> waiver.covers(relative)).toList();
  }
}
