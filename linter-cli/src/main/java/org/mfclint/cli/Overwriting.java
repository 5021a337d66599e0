package org.mfclint.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.mfclint.internal.engine.Catalogue;
import org.mfclint.internal.read.InputReader;
import org.mfclint.internal.run.Checker;
import org.mfclint.internal.run.HostFile;
import org.mfclint.internal.run.InputFile;
import org.mfclint.internal.run.NamedInputException;
import org.mfclint.source.InputException;

/** Keeps an output from replacing a file that the user cannot do without. */
final class Overwriting {
  private Overwriting() {}

  /** The inputs' configuration and key lists count as inputs too. */
  static void spareInputs(HostFile output, List<InputFile> inputs, Checker checker)
      throws CommandError, NamedInputException {
    if (!output.is(HostFile.Kind.FILE)) {
      return;
    }
    List<HostFile> read = new ArrayList<>();
    for (InputFile input : inputs) {
      checker.linterFor(input);
      read.add(input.file());
    }
    read.addAll(checker.settingsFiles());
    if (read.stream().anyMatch(output::isSameFile)) {
      throw new CommandError(
          output.name()
              + " is one of the inputs, and inputs are never modified; name another output");
    }
  }

  /** With the report's name forgotten, {@code -o *.mfd} names the first dump. */
  static void spareCard(HostFile report) throws CommandError {
    if (report.is(HostFile.Kind.FILE) && holdsCard(report)) {
      throw new CommandError(
          report.name() + " holds a card, which a report never replaces; name another output");
    }
  }

  private static boolean holdsCard(HostFile file) {
    try {
      InputFile.named(file).read(new InputReader(Catalogue.load().ids(), Map.of()));
      return true;
    } catch (InputException somethingElse) {
      return false;
    }
  }
}
