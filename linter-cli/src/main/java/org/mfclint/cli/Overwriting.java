package org.mfclint.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.mfclint.check.Catalogue;
import org.mfclint.check.Checker;
import org.mfclint.input.InputFile;
import org.mfclint.input.InputReader;
import org.mfclint.source.InputException;
import org.mfclint.source.NamedInputException;

/** Keeps an output from replacing a file that the user cannot do without. */
final class Overwriting {
  private Overwriting() {}

  /** The inputs' configuration and key lists count as inputs too. */
  static void spareInputs(Path output, List<InputFile> inputs, Checker checker)
      throws Refusal, NamedInputException {
    if (!Files.isRegularFile(output)) {
      return;
    }
    List<Path> read = new ArrayList<>();
    for (InputFile input : inputs) {
      checker.linterFor(input);
      read.add(input.path());
    }
    read.addAll(checker.settingsFiles());
    if (read.stream().anyMatch(input -> isSameFile(output, input))) {
      throw new Refusal(
          output + " is one of the inputs, and inputs are never modified; name another output");
    }
  }

  /** With the report's name forgotten, {@code -o *.mfd} names the first dump. */
  static void spareCard(Path report) throws Refusal {
    if (Files.isRegularFile(report) && holdsCard(report)) {
      throw new Refusal(
          report + " holds a card, which a report never replaces; name another output");
    }
  }

  private static boolean holdsCard(Path file) {
    try {
      new InputReader(Catalogue.load().ids(), Map.of()).read(InputFile.named(file));
      return true;
    } catch (InputException somethingElse) {
      return false;
    }
  }

  static boolean isSameFile(Path first, Path second) {
    try {
      return Files.isSameFile(first, second);
    } catch (IOException missing) {
      return false;
    }
  }
}
