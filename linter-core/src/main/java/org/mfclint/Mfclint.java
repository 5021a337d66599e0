package org.mfclint;

import java.nio.file.Path;
import java.util.List;
import org.mfclint.access.Chip;
import org.mfclint.card.Card;
import org.mfclint.internal.engine.Catalogue;
import org.mfclint.internal.engine.LintOptions;
import org.mfclint.internal.engine.Linter;
import org.mfclint.internal.engine.RunContext;
import org.mfclint.internal.host.LocalFile;
import org.mfclint.internal.host.LocalHost;
import org.mfclint.internal.model.Config;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.read.InputReader;
import org.mfclint.internal.run.files.InputFile;
import org.mfclint.lint.Finding;
import org.mfclint.lint.Preset;
import org.mfclint.source.InputException;

/**
 * Lints dumps, designs, scripts and source code with the rules on the class path. It reads no
 * {@code .mfclint.yaml}, and is immutable and safe to share between threads.
 */
public final class Mfclint {
  private final Catalogue catalogue;
  private final LintOptions options;

  private Mfclint(Catalogue catalogue, LintOptions options) {
    this.catalogue = catalogue;
    this.options = options;
  }

  /** A linter with the preflight preset, for NXP chips unless a design names another. */
  public static Mfclint create() {
    return new Mfclint(Catalogue.load(), LintOptions.DEFAULTS);
  }

  /** A linter that gives each rule its level under this preset. */
  public Mfclint withPreset(Preset preset) {
    return new Mfclint(catalogue, options.withPreset(preset));
  }

  /** A linter for this chip, whatever a design names. */
  public Mfclint withChip(Chip chip) {
    return new Mfclint(catalogue, options.withChip(chip));
  }

  /** The findings that the file itself does not waive. */
  public List<Finding> check(Path file) throws InputException {
    return lint(InputFile.named(new LocalFile(file)).check(reader(), bytes -> {}).required());
  }

  /** The same for the bytes of a file in any format. */
  public List<Finding> check(byte[] file) throws InputException {
    return lint(reader().read("", file, InputReader.Wanted.ANYTHING));
  }

  /** The card in a dump or a design. */
  public Card read(Path file) throws InputException {
    return InputFile.named(new LocalFile(file)).read(reader()).card();
  }

  private List<Finding> lint(Document document) throws InputException {
    return new Linter(catalogue, options, Config.NONE).lint(document, RunContext.NONE).findings();
  }

  private InputReader reader() {
    return new InputReader(catalogue.ids(), new LocalHost().environment());
  }
}
