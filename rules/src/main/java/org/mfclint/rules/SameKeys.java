package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;
import static org.mfclint.lint.Level.NOTE;
import static org.mfclint.lint.Level.WARNING;

import org.mfclint.access.KeyType;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.lint.Message;
import org.mfclint.lint.Place;

public final class SameKeys extends SectorRule {
  /** For the service loader. */
  public SameKeys() {
    super("same-keys", "Key B is the same as key A", WARNING, ERROR, NOTE);
  }

  @Override
  void check(SubjectContext context, Sector.Valid sector) {
    if (KeyProblems.isSecret(context, sector, KeyType.B)
        && sector.key(KeyType.B).isSameAs(sector.key(KeyType.A))) {
      context.report(
          Place.trailer(sector.number(), TrailerField.KEY_B),
          blocks ->
              Message.of("key B is the same as key A")
                  .withConsequence(
                      "whoever has key A also has every right that the access bits keep for key B")
                  .withUndo(Advice.undoOfKeys(context, sector))
                  .withHelp("give key B a random value of its own"));
    }
  }
}
