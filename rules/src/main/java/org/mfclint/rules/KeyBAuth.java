package org.mfclint.rules;

import static org.mfclint.lint.Level.NOTE;
import static org.mfclint.lint.Level.WARNING;

import org.mfclint.access.AccessBits;
import org.mfclint.card.Sector;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.lint.Message;

public final class KeyBAuth extends SectorRule {
  /** For the service loader. */
  public KeyBAuth() {
    super(
        "key-b-auth",
        "Key B is readable, as on a factory card: log in with key A",
        NOTE,
        WARNING,
        NOTE);
  }

  @Override
  void check(SubjectContext context, Sector.Valid sector) {
    if (sector.bits().isKeyBReadable()
        && !ReadableKeyB.conflicts(sector)
        && !ReadableKeyB.looksLikeSecret(context, sector)) {
      context.report(
          accessBits(sector),
          blocks -> explain(context, sector),
          () -> TrailerRepair.edit(context, sector));
    }
  }

  private static Message explain(SubjectContext context, Sector.Valid sector) {
    AccessBits repair = TrailerRepair.of(context, sector);
    String use =
        Advice.exists(context)
            ? "for a working key B on new cards, use "
            : "for a working key B, use ";
    return Message.of("log in with key A, because key B is readable")
        .withLabel("trailer " + sector.bits().trailer() + " makes key B plain storage")
        .withConsequence(ReadableKeyB.whatALoginGives(context))
        .withUndo(Advice.undoOfBits(context, sector))
        .withHelp(
            repair.isKeyBReadable()
                ? TrailerRepair.help(context, sector)
                : use + repair + " and give it a secret value");
  }
}
