package org.mfclint.rules;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.mfclint.access.Chip;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.content.KeyMask;
import org.mfclint.internal.render.Diagnostics;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.render.card.CardMap;
import org.mfclint.lint.Preset;
import org.mfclint.source.InputException;

/** What has to be true of any input. The properties and the fuzzer both check it. */
final class Promises {
  static final List<String> COMMENTS =
      List.of(
          "#   4 | 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 00 | ................",
          "# 00000040: 0000 0000 0000 0000 0000 0000 0000 0000  ................",
          "# +Sector: 1",
          "# Filetype: Flipper NFC device",
          "# sectors: {1: {keyA: 5}}",
          "# {\"sectors\": {\"blocks\": 1}}",
          "# hf mf wrbl --blk 7 -d 00000000000000000000000000000000",
          "# <card><sector>",
          "# 1 card checked: no findings",
          "# PICC type: MIFARE 4KB");

  private Promises() {}

  /** The findings, or that the file is refused or skipped. */
  static List<String> verdict(byte[] file) {
    try {
      return Lint.findings(file, Chip.NXP, Preset.PREFLIGHT).stream()
          .map(finding -> finding.level() + " " + finding.rule() + " " + finding.blocks())
          .toList();
    } catch (InputException e) {
      return List.of(e.isForeign() ? "skipped" : "error: refused");
    }
  }

  /** Whether a folder's run would pass with this file in it. */
  static boolean passes(byte[] file) {
    return verdict(file).stream().noneMatch(finding -> finding.startsWith("error"));
  }

  /** All that the commands would print of a file. */
  static String printed(byte[] file) throws IOException {
    Diagnostics diagnostics = new Diagnostics(KeyMask.HIDE, Palette.PLAIN);
    try {
      Document document = Lint.read(file);
      StringWriter out = new StringWriter();
      out.write(
          diagnostics.findings(
              "x",
              document,
              Lint.verdict(document, Chip.NXP, Preset.ISSUANCE, Optional.empty()).findings()));
      new CardMap(out, KeyMask.HIDE, Palette.PLAIN).add("x", document, Chip.NXP);
      return out.toString();
    } catch (InputException e) {
      return diagnostics.refusal("x", e) + e.getMessage();
    }
  }

  /** Whether a line has six of the key's digits in a row, whatever stands between them. */
  static boolean leaks(String printed, String key) {
    return printed
        .lines()
        .map(line -> line.toUpperCase(Locale.ROOT).replace("0X", "").replaceAll("[^0-9A-F*]", ""))
        .anyMatch(
            digits ->
                IntStream.rangeClosed(0, 6)
                    .anyMatch(from -> digits.contains(key.substring(from, from + 6))));
  }
}
