package org.mfclint.rules;

import java.util.List;
import java.util.stream.Stream;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.access.Keys;
import org.mfclint.access.Operation;
import org.mfclint.access.Rights;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.internal.content.ProbableChip;

/** What is wrong, if anything, where key B is readable. Three rules share these tests. */
final class ReadableKeyB {

  private ReadableKeyB() {}

  /** Whether the table gives key B alone some right on a data block, while key B is readable. */
  static boolean conflicts(Sector.Valid sector) {
    return !blocksInConflict(sector).isEmpty();
  }

  static List<Integer> blocksInConflict(Sector.Valid sector) {
    if (!sector.bits().isKeyBReadable() || sector.bits().equals(AccessBits.FACTORY)) {
      return List.of();
    }
    return Geometry.dataBlocks(sector.number()).stream()
        .filter(block -> !rightsOfKeyBAlone(sector, block).isEmpty())
        .toList();
  }

  static List<Operation> rightsOfKeyBAlone(Sector.Valid sector, int block) {
    Rights printed = Rights.asPrinted(sector.bits());
    return Stream.of(Operation.values())
        .filter(operation -> printed.logins(block, operation) == Keys.B)
        .toList();
  }

  /** Whether a readable key B holds something that a design does not declare as data. */
  static boolean looksLikeSecret(SubjectContext context, Sector.Valid sector) {
    Key key = sector.key(KeyType.B);
    if (!sector.bits().isKeyBReadable()
        || !key.isIdentified()
        || key.is(0)
        || key.is(Key.FACTORY)) {
      return false;
    }
    return context.design().filter(given -> given.keyBAsData().contains(sector.number())).isEmpty();
  }

  static String whatALoginGives(SubjectContext context) {
    if (context.chip().acceptsReadableKeyB()) {
      return "this chip accepts a readable key B, but an NXP card refuses every command after it";
    }
    boolean mayBeFudan =
        ProbableChip.of(context.card()).filter(ProbableChip::acceptsReadableKeyB).isPresent();
    return "an NXP card refuses every command after a login with a readable key B"
        + (mayBeFudan ? "; this is probably a Fudan chip, for which there is --chip clone" : "");
  }
}
