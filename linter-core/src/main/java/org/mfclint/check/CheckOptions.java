package org.mfclint.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.mfclint.access.Chip;
import org.mfclint.lint.Preset;

/**
 * What a user asks of a run. A preset or chip that is given overrides the configuration.
 *
 * @param config a file to use in place of the nearest one
 * @param design the design that every dump has to conform to
 * @param digests whether to take each input's SHA-256
 */
public record CheckOptions(
    Optional<Preset> preset,
    Preset defaultPreset,
    Optional<Chip> chip,
    Set<String> disabled,
    Optional<Path> config,
    boolean noConfig,
    List<Path> keyLists,
    Optional<Path> design,
    boolean fleet,
    boolean digests,
    Map<String, String> environment) {
  public static final CheckOptions DEFAULTS =
      new CheckOptions(
          Optional.empty(),
          Preset.PREFLIGHT,
          Optional.empty(),
          Set.of(),
          Optional.empty(),
          false,
          List.of(),
          Optional.empty(),
          false,
          false,
          System.getenv());

  public CheckOptions withPreset(Preset given) {
    return new CheckOptions(
        Optional.of(given),
        defaultPreset,
        chip,
        disabled,
        config,
        noConfig,
        keyLists,
        design,
        fleet,
        digests,
        environment);
  }

  public CheckOptions withChip(Chip given) {
    return new CheckOptions(
        preset,
        defaultPreset,
        Optional.of(given),
        disabled,
        config,
        noConfig,
        keyLists,
        design,
        fleet,
        digests,
        environment);
  }

  /** The options as they would be typed. The environment stays out, since it holds keys. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(" ");
    preset.ifPresent(given -> text.add("--preset " + given));
    chip.ifPresent(given -> text.add("--chip " + given));
    disabled.stream().sorted().forEach(rule -> text.add("--disable " + rule));
    config.ifPresent(file -> text.add("--config " + file));
    keyLists.forEach(file -> text.add("--keys " + file));
    design.ifPresent(file -> text.add("--design " + file));
    return (text + (noConfig ? " --no-config" : "") + (fleet ? " --fleet" : "")).strip();
  }
}
