package org.mfclint.internal.engine;

import java.util.Optional;
import java.util.Set;
import org.mfclint.access.Chip;
import org.mfclint.internal.analysis.replay.StartingCard;
import org.mfclint.internal.model.Config;
import org.mfclint.lint.Level;
import org.mfclint.lint.Preset;
import org.mfclint.lint.RuleInfo;

/**
 * How a user wants cards to be judged. A preset or chip that is given overrides the configuration.
 *
 * @param defaultPreset the preset where nothing names another
 * @param selected the only rules to run; empty for all
 * @param listedKeys keys that are no secret, besides those that the configuration lists
 * @param start the card that scripts are played on
 */
public record LintOptions(
    Optional<Preset> preset,
    Preset defaultPreset,
    Optional<Chip> chip,
    Set<String> disabled,
    Set<String> selected,
    Set<Long> listedKeys,
    StartingCard start) {
  /** The preflight preset, with every rule on. */
  public static final LintOptions DEFAULTS =
      new LintOptions(
          Optional.empty(),
          Preset.PREFLIGHT,
          Optional.empty(),
          Set.of(),
          Set.of(),
          Set.of(),
          StartingCard.UNKNOWN);

  /** Under this preset, whatever a configuration names. */
  public LintOptions withPreset(Preset given) {
    return new LintOptions(
        Optional.of(given), defaultPreset, chip, disabled, selected, listedKeys, start);
  }

  /** For this chip, whatever a design or a configuration names. */
  public LintOptions withChip(Chip given) {
    return new LintOptions(
        preset, defaultPreset, Optional.of(given), disabled, selected, listedKeys, start);
  }

  /** With keys that are no secret. */
  public LintOptions withListedKeys(Set<Long> keys) {
    return new LintOptions(preset, defaultPreset, chip, disabled, selected, keys, start);
  }

  /** With the card that scripts are played on. */
  public LintOptions withStart(StartingCard card) {
    return new LintOptions(preset, defaultPreset, chip, disabled, selected, listedKeys, card);
  }

  /** The rule's level; empty if it is off. Selecting a rule overrides a configuration's "off". */
  Optional<Level> levelOf(RuleInfo rule, Preset preset, Config config) {
    Optional<Level> configured =
        config.levels().getOrDefault(rule.id(), Optional.of(rule.level(preset)));
    if (selected.contains(rule.id())) {
      return Optional.of(configured.orElse(rule.level(preset)));
    }
    return selected.isEmpty() && !disabled.contains(rule.id()) ? configured : Optional.empty();
  }
}
