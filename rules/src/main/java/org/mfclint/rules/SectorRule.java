package org.mfclint.rules;

import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.analysis.SubjectContext;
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

  static Place accessBits(Sector sector) {
    return Place.trailer(sector.number(), TrailerField.ACCESS);
  }
}
