package org.mfclint.rules;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import java.util.Set;
import org.mfclint.access.Chip;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;
import org.mfclint.internal.analysis.plan.Planner;
import org.mfclint.internal.engine.Verdict;
import org.mfclint.internal.model.Config;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.content.KeyMask;
import org.mfclint.internal.read.config.ConfigReader;
import org.mfclint.internal.read.config.KeyList;
import org.mfclint.internal.render.Diagnostics;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.render.card.CardJson;
import org.mfclint.internal.text.SourceText;
import org.mfclint.lint.Preset;
import org.mfclint.source.InputException;

/** What Jazzer runs: any input gives a refusal, or a card that everything else can work with. */
public final class FuzzTarget {
  private FuzzTarget() {}

  public static void fuzzerTestOneInput(byte[] file) throws IOException, InputException {
    readAsKeyList(file);
    readAsConfiguration(file);
    Document input;
    try {
      input = Lint.read(file);
    } catch (InputException refusal) {
      requireClear(refusal);
      return;
    }
    Verdict verdict = Lint.verdict(input, Chip.NXP, Preset.PREFLIGHT, Optional.empty());
    new Diagnostics(KeyMask.HIDE, Palette.PLAIN).findings("card", input, verdict.findings());
    new CardJson(Writer.nullWriter(), KeyMask.HIDE).add("card", input, Chip.NXP);
    Planner.plan(input.card(), Card.factory(CardType.MINI), Chip.NXP, false);
  }

  private static void readAsKeyList(byte[] file) {
    try {
      Optional<SourceText> text = SourceText.decode(file, false);
      if (text.isPresent()) {
        KeyList.parse(text.get());
      }
    } catch (InputException refusal) {
      requireClear(refusal);
    }
  }

  // Its key lists are not opened, since the fuzzer makes up their paths.
  private static void readAsConfiguration(byte[] file) {
    try {
      Optional<SourceText> text =
          SourceText.decode(file, false).filter(found -> found.contains("preset"));
      if (text.isPresent()) {
        ConfigReader.parse(
            text.get(), Config.FILE_NAME, "/", Lint.CATALOGUE.ids(), list -> Set.of());
      }
    } catch (InputException refusal) {
      requireClear(refusal);
    }
  }

  private static void requireClear(InputException refusal) {
    if (!new Diagnostics(KeyMask.HIDE, Palette.PLAIN)
            .refusal("card", refusal)
            .startsWith("error: card")
        || refusal.getMessage().isBlank()) {
      throw new AssertionError("a refusal without a reason", refusal);
    }
  }
}
