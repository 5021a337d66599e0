package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;
import static org.mfclint.lint.Level.NOTE;
import static org.mfclint.lint.Level.WARNING;

import org.mfclint.access.Keys;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.lint.Message;

public final class MaskedKey extends BuiltInRule {
  /** For the service loader. */
  public MaskedKey() {
    super("masked-key", "The file does not have a sector's real key", WARNING, ERROR, NOTE);
  }

  @Override
  void check(SubjectContext context) {
    for (Sector sector : context.card().sectors()) {
      Keys masked = KeyProblems.masked(sector);
      if (masked != Keys.NEVER) {
        context.report(
            KeyProblems.place(sector, masked), blocks -> explain(context, sector, masked));
      }
    }
  }

  private static Message explain(SubjectContext context, Sector sector, Keys masked) {
    boolean exists = Advice.exists(context);
    return Message.of(
            KeyProblems.say(
                masked,
                type ->
                    sector.key(type).kind() == Key.Kind.MASKED
                        ? "all zero, so probably masked"
                        : "unknown"))
        .withLabel("a card never shows a key that guards it")
        .withConsequence(
            exists
                ? "the card's real key is not in this dump, and was not checked"
                : "writing this trailer sets a zero key, which anyone can guess and no reader"
                    + " expects")
        .withUndo(exists ? "" : Advice.undoOfKeys(context, sector))
        .withHelp("put the real key into the dump, or dump the card with a tool that knows it");
  }
}
