package org.mfclint.internal.engine;

import java.util.Optional;
import java.util.Set;
import org.mfclint.access.Chip;
import org.mfclint.lint.Preset;

/**
 * How a user wants cards to be judged. A preset or chip that is given overrides the configuration.
 *
 * @param listedKeys keys that are no secret, besides those that the configuration lists
 */
public record LintOptions(
    Optional<Preset> preset,
    Preset defaultPreset,
    Optional<Chip> chip,
    Set<String> disabled,
    Set<Long> listedKeys) {
  /** The preflight preset, with every rule on. */
  public static final LintOptions DEFAULTS =
      new LintOptions(Optional.empty(), Preset.PREFLIGHT, Optional.empty(), Set.of(), Set.of());

  /** These options under another preset. */
  public LintOptions withPreset(Preset given) {
    return new LintOptions(Optional.of(given), defaultPreset, chip, disabled, listedKeys);
  }

  /** These options for another chip. */
  public LintOptions withChip(Chip given) {
    return new LintOptions(preset, defaultPreset, Optional.of(given), disabled, listedKeys);
  }

  /** These options with other keys that are no secret. */
  public LintOptions withListedKeys(Set<Long> keys) {
    return new LintOptions(preset, defaultPreset, chip, disabled, keys);
  }
}
