package org.mfclint.rules;

import java.util.List;
import java.util.Optional;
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
      SubjectContext context, int number, List<Integer> blocks, long publicKey, String what) {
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
          () -> Optional.of(new Edit(Geometry.trailerBlock(number), 0, key, Edit.Kind.RIGHTS)));
    }
    if (sector instanceof Sector.Valid valid && !keyAReads(context, valid, blocks)) {
      SectorRule.reportWithRepair(
          context,
          valid,
          SectorRule.accessBits(sector),
          named ->
              Message.of(unreadable)
                  .withLabel("key A has no right to read")
                  .withConsequence(consequence));
    }
  }

  static boolean keyAReads(SubjectContext context, Sector.Valid sector, List<Integer> blocks) {
    return blocks.stream()
        .allMatch(
            block -> sector.rights(context.chip()).logins(block, Operation.READ).has(KeyType.A));
  }
}
