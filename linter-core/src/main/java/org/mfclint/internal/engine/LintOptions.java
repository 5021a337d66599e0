package org.mfclint.internal.engine;

import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.mfclint.access.Chip;
import org.mfclint.internal.analysis.replay.StartingCard;
import org.mfclint.lint.Preset;

/**
 * How a user wants cards to be judged. A preset or chip that is given overrides the configuration.
 * It never changes: each {@code with} gives a copy.
 */
public final class LintOptions {
  /** The preflight preset, with every rule on. */
  public static final LintOptions DEFAULTS = new LintOptions();

  private Optional<Preset> preset = Optional.empty();
  private Preset defaultPreset = Preset.PREFLIGHT;
  private Optional<Chip> chip = Optional.empty();
  private Set<String> disabled = Set.of();
  private Set<Long> listedKeys = Set.of();
  private Set<String> selected = Set.of();
  private StartingCard start = StartingCard.UNKNOWN;

  private LintOptions() {}

  private LintOptions with(Consumer<LintOptions> change) {
    LintOptions copy = new LintOptions();
    copy.preset = preset;
    copy.defaultPreset = defaultPreset;
    copy.chip = chip;
    copy.disabled = disabled;
    copy.listedKeys = listedKeys;
    copy.start = start;
    copy.selected = selected;
    change.accept(copy);
    return copy;
  }

  /** Under this preset, whatever a configuration names. */
  public LintOptions withPreset(Preset given) {
    return with(copy -> copy.preset = Optional.of(given));
  }

  /** Under this preset, where nothing names another. */
  public LintOptions withDefaultPreset(Preset given) {
    return with(copy -> copy.defaultPreset = given);
  }

  /** For this chip, whatever a design or a configuration names. */
  public LintOptions withChip(Chip given) {
    return with(copy -> copy.chip = Optional.of(given));
  }

  /** Without the rules that have these ids. */
  public LintOptions withDisabled(Set<String> rules) {
    return with(copy -> copy.disabled = rules);
  }

  /** With none but the selected rules of these, if any is selected. */
  public LintOptions withSelected(Collection<String> wanted, Collection<String> all) {
    Set<String> off = new HashSet<>(disabled);
    all.stream().filter(rule -> !wanted.isEmpty() && !wanted.contains(rule)).forEach(off::add);
    return withDisabled(off).with(copy -> copy.selected = Set.copyOf(wanted));
  }

  boolean selects(String rule) {
    return selected.contains(rule);
  }

  /** With keys that are no secret, besides those that the configuration lists. */
  public LintOptions withListedKeys(Set<Long> keys) {
    return with(copy -> copy.listedKeys = keys);
  }

  /** With the card that scripts are played on. */
  public LintOptions withStart(StartingCard card) {
    return with(copy -> copy.start = card);
  }

  /** The preset that the user has named. */
  public Optional<Preset> preset() {
    return preset;
  }

  /** The preset where nothing names another. */
  public Preset defaultPreset() {
    return defaultPreset;
  }

  /** The chip that the user has named. */
  public Optional<Chip> chip() {
    return chip;
  }

  /** The ids of the rules that are off. */
  public Set<String> disabled() {
    return disabled;
  }

  Set<Long> listedKeys() {
    return listedKeys;
  }

  StartingCard start() {
    return start;
  }
}
