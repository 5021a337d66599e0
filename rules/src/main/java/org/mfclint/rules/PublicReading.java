package org.mfclint.rules;

import java.util.List;
import java.util.Optional;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.access.Operation;
import org.mfclint.card.Bytes;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.lint.Edit;
import org.mfclint.lint.Message;
import org.mfclint.lint.Place;

/** Checks that a sector which is meant for everyone can be read with its published key A. */
final class PublicReading {
  private PublicReading() {}

  static void check(
      SubjectContext context,
      int number,
      List<Integer> blocks,
      long publicKey,
      String what,
      String usualAccess) {
    Sector sector = context.card().sector(number);
    String unreadable = "the public key cannot read " + what;
    String consequence = "phones and other readers will not find it";
    if (sector.key(KeyType.A).isIdentified() && !sector.key(KeyType.A).is(publicKey)) {
      Bytes key = Bytes.ofNumber(publicKey, 6);
      context.report(
          Place.trailer(number, TrailerField.KEY_A),
          named ->
              Message.of(unreadable)
                  .withLabel("key A is not " + key.hex())
                  .withConsequence(consequence)
                  .withUndo(Advice.undoOfKeys(context, sector))
                  .withHelp("set key A to " + key.hex() + ", and keep the secret in key B"),
          () -> Optional.of(new Edit(Geometry.trailerBlock(number), 0, key)));
    }
    if (sector instanceof Sector.Valid valid
        && blocks.stream()
            .anyMatch(
                block ->
                    !valid.rights(context.chip()).logins(block, Operation.READ).has(KeyType.A))) {
      AccessBits usual = AccessBits.decode(Integer.parseInt(usualAccess, 16)).orElseThrow();
      context.report(
          SectorRule.accessBits(sector),
          named ->
              Advice.use(
                  Message.of(unreadable)
                      .withLabel("key A has no right to read")
                      .withConsequence(consequence)
                      .withUndo(Advice.undoOfBits(context, valid)),
                  context,
                  valid,
                  usual,
                  "is the usual value for it"),
          () -> Advice.edit(sector, usual));
    }
  }
}
