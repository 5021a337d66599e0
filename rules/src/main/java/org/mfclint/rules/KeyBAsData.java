package org.mfclint.rules;

import static org.mfclint.lint.Level.NOTE;
import static org.mfclint.lint.Level.WARNING;

import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.lint.Message;
import org.mfclint.lint.Place;

public final class KeyBAsData extends SectorRule {
  /** For the service loader. */
  public KeyBAsData() {
    super(
        "key-b-as-data",
        "Key B looks like a secret, but key A can read it",
        WARNING,
        WARNING,
        NOTE);
  }

  @Override
  void check(SubjectContext context, Sector.Valid sector) {
    if (ReadableKeyB.looksLikeSecret(context, sector)) {
      context.report(
          Place.trailer(sector.number(), TrailerField.KEY_B),
          blocks -> explain(context, sector),
          () -> TrailerRepair.edit(context, sector));
    }
  }

  private static Message explain(SubjectContext context, Sector.Valid sector) {
    return Message.of("key B is data, not a secret")
        .withLabel("trailer " + sector.bits().trailer() + " lets key A read it")
        .withConsequence(
            "whoever has key A learns these bytes, and can use them wherever else they are a"
                + " key")
        .withUndo(Advice.undoOfBits(context, sector))
        .withHelp(
            TrailerRepair.help(context, sector)
                + ". If it is storage, a design says `keyB: {data: …}`");
  }
}
