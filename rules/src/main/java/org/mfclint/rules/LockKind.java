package org.mfclint.rules;

import org.mfclint.access.AccessBits;
import org.mfclint.access.Chip;
import org.mfclint.access.Geometry;
import org.mfclint.access.Keys;
import org.mfclint.access.Operation;
import org.mfclint.access.Rights;
import org.mfclint.card.Sector;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.lint.Message;

/** What a locked trailer leaves of a sector. */
enum LockKind {
  NONE(""),
  SUICIDE("suicide-sector"),
  FROZEN("frozen-sector"),
  PERMANENT("permanent-lock");

  /** The id of the rule that reports it. */
  final String rule;

  LockKind(String rule) {
    this.rule = rule;
  }

  static LockKind of(Sector.Valid sector, Chip chip) {
    if (!sector.bits().isLocked()) {
      return NONE;
    }
    Rights rights = sector.rights(chip);
    LockKind lock = SUICIDE;
    for (int group = 0; group < Geometry.DATA_GROUPS; group++) {
      int block = Geometry.firstBlockOfGroup(sector.number(), group);
      // Who may increment may also write.
      if (rights.holders(block, Operation.WRITE) != Keys.NEVER
          || rights.holders(block, Operation.DECREMENT) != Keys.NEVER) {
        return PERMANENT;
      }
      lock = rights.holders(block, Operation.READ) != Keys.NEVER ? FROZEN : lock;
    }
    return lock;
  }

  /** Reports the sector if it has this kind of lock. */
  void report(SubjectContext context, Sector.Valid sector, String headline, String consequence) {
    if (!sector.bits().isLocked() || of(sector, context.chip()) != this) {
      return;
    }
    AccessBits bits = sector.bits();
    SectorRule.reportWithRepair(
        context,
        sector,
        SectorRule.accessBits(sector).affectingSector(),
        blocks ->
            Message.of(headline)
                .withLabel(
                    "data "
                        + bits.data(0)
                        + " "
                        + bits.data(1)
                        + " "
                        + bits.data(2)
                        + ", and trailer "
                        + bits.trailer()
                        + " locks it")
                .withConsequence(consequence));
  }
}
