package org.mfclint.rules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mfclint.access.Chip;
import org.mfclint.check.Catalogue;
import org.mfclint.check.CheckOptions;
import org.mfclint.check.Linter;
import org.mfclint.check.Verdict;
import org.mfclint.config.Config;
import org.mfclint.design.Design;
import org.mfclint.input.Input;
import org.mfclint.input.InputReader;
import org.mfclint.lint.Finding;
import org.mfclint.lint.Preset;
import org.mfclint.source.InputException;
import org.mfclint.testing.TestCard;

/** Runs the built-in rules on one input. */
final class Lint {
  static final Catalogue CATALOGUE = Catalogue.load();

  private Lint() {}

  static Input read(byte[] file) throws InputException {
    return new InputReader(CATALOGUE.ids(), Map.of("SET", TestCard.KEY_A)).read("", file);
  }

  static Verdict verdict(Input input, Chip chip, Preset preset, Optional<Design> design)
      throws InputException {
    return new Linter(
            CATALOGUE,
            CheckOptions.DEFAULTS.withChip(chip).withPreset(preset),
            Config.NONE,
            Set.of(0x71D04B9E26C8L))
        .lint(input, new Linter.Surroundings(List.of(), List.of(), design, Optional.empty()));
  }

  static List<Finding> findings(byte[] file, Chip chip, Preset preset) throws InputException {
    return verdict(read(file), chip, preset, Optional.empty()).findings();
  }

  /** Such as "frozen-sector 1". */
  static List<String> names(List<Finding> findings) {
    return findings.stream()
        .map(
            finding ->
                finding.rule()
                    + (finding.sector().isPresent() ? " " + finding.sector().getAsInt() : ""))
        .toList();
  }
}
