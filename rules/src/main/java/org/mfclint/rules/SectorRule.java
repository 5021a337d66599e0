package org.mfclint.rules;

import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.lint.Explanation;
import org.mfclint.lint.Level;
import org.mfclint.lint.Place;

/** A rule that depends on a sector's rights, and so looks only at sectors with valid bits. */
abstract class SectorRule extends BuiltInRule {
  SectorRule(String id, String summary, Level preflight, Level issuance, Level forensic) {
    super(id, summary, preflight, issuance, forensic);
  }

  abstract void check(SubjectContext context, Sector.Valid sector);

  @Override
  final void check(SubjectContext context) {
    for (Sector.Valid sector : context.card().validSectors()) {
      check(context, sector);
    }
  }

  /** Reports a finding that the sector's one repair fixes, with that repair as its help. */
  static void reportWithRepair(
      SubjectContext context, Sector.Valid sector, Place place, Explanation explanation) {
    context.report(
        place,
        blocks ->
            explanation
                .explain(blocks)
                .withUndo(Advice.undoOfBits(context, sector))
                .withHelp(TrailerRepair.help(context, sector)),
        () -> TrailerRepair.edit(context, sector));
  }

  static Place accessBits(Sector sector) {
    return Place.trailer(sector.number(), TrailerField.ACCESS);
  }
}
