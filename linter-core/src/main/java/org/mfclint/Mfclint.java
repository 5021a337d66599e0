package org.mfclint;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.mfclint.access.Chip;
import org.mfclint.card.Card;
import org.mfclint.check.Catalogue;
import org.mfclint.check.CheckOptions;
import org.mfclint.check.Linter;
import org.mfclint.config.Config;
import org.mfclint.input.Input;
import org.mfclint.input.InputReader;
import org.mfclint.lint.Finding;
import org.mfclint.lint.Preset;
import org.mfclint.source.InputException;
import org.mfclint.source.Limits;

/**
 * Lints dumps and designs with the rules on the class path. It reads no {@code .mfclint.yaml}, and
 * is immutable and safe to share between threads.
 */
public final class Mfclint {
  private final Catalogue catalogue;
  private final CheckOptions options;

  private Mfclint(Catalogue catalogue, CheckOptions options) {
    this.catalogue = catalogue;
    this.options = options;
  }

  /** A linter with the preflight preset, for NXP chips unless a design names another. */
  public static Mfclint create() {
    return new Mfclint(Catalogue.load(), CheckOptions.DEFAULTS);
  }

  public Mfclint withPreset(Preset preset) {
    return new Mfclint(catalogue, options.withPreset(preset));
  }

  public Mfclint withChip(Chip chip) {
    return new Mfclint(catalogue, options.withChip(chip));
  }

  /** The findings that the file itself does not waive. */
  public List<Finding> check(Path file) throws InputException {
    return check(Limits.read(file));
  }

  /** The same for the bytes of a file in any format. */
  public List<Finding> check(byte[] file) throws InputException {
    return new Linter(catalogue, options, Config.NONE, Set.of())
        .lint(parse(file), Linter.Surroundings.NONE)
        .findings();
  }

  /** The card in a dump or a design. */
  public Card read(Path file) throws InputException {
    return parse(Limits.read(file)).card();
  }

  private Input parse(byte[] file) throws InputException {
    return new InputReader(catalogue.ids(), options.environment()).read("", file);
  }
}
