package org.mfclint.rules;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mfclint.access.Chip;
import org.mfclint.card.Bytes;
import org.mfclint.internal.analysis.replay.StartingCard;
import org.mfclint.internal.engine.LintOptions;
import org.mfclint.internal.engine.Verdict;
import org.mfclint.internal.model.Design;
import org.mfclint.lint.Preset;
import org.mfclint.source.InputException;
import org.mfclint.testing.TestCard;

/** An input with every finding that it should get, so that a surplus one fails. */
record Scenario(
    String name,
    Bytes file,
    Chip chip,
    Optional<String> design,
    StartingCard start,
    List<String> expected) {
  static Scenario of(String name, byte[] file, String... expected) {
    return new Scenario(
        name, Bytes.of(file), Chip.NXP, Optional.empty(), StartingCard.UNKNOWN, List.of(expected));
  }

  static Scenario of(String name, TestCard card, String... expected) {
    return of(name, card.bytes(), expected);
  }

  static Scenario of(String name, String text, String... expected) {
    return of(name, text.getBytes(UTF_8), expected);
  }

  /** A 1K with no findings, to start from. */
  static TestCard closed() {
    return TestCard.oneK().closed();
  }

  /** The card as EML, with some of its digits replaced. */
  static String edited(TestCard card, int block, int digit, String digits) {
    List<String> lines = new ArrayList<>(card.lines());
    lines.set(
        block,
        new StringBuilder(lines.get(block))
            .replace(digit, digit + digits.length(), digits)
            .toString());
    return String.join("\n", lines);
  }

  /** A design of a Mini with this sector 1, whose other sectors have no findings. */
  static String design(String fields) {
    return "card: mini\nsectors:\n  1: {"
        + fields
        + "}\n  0,2-4: {keyA: diversified, keyB: diversified, access: 787788}\n";
  }

  Scenario on(Chip other) {
    return new Scenario(name + " on " + other, file, other, design, start, expected);
  }

  Scenario against(String text) {
    return new Scenario(name, file, chip, Optional.of(text), start, expected);
  }

  Scenario from(StartingCard card) {
    return new Scenario(name, file, chip, design, card, expected);
  }

  Verdict lint(Preset preset) throws InputException {
    Optional<Design> wanted =
        design.isEmpty() ? Optional.empty() : Lint.read(design.get().getBytes(UTF_8)).asDesign();
    return Lint.verdict(
        Lint.read(file.withUnknownAsZero()),
        LintOptions.DEFAULTS.withChip(chip).withPreset(preset).withStart(start),
        wanted);
  }

  @Override
  public String toString() {
    return name;
  }
}
