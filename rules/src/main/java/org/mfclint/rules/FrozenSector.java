package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;
import static org.mfclint.lint.Level.NOTE;

import org.mfclint.card.Sector;
import org.mfclint.lint.RuleContext;

public final class FrozenSector extends SectorRule {
  public FrozenSector() {
    super(
        "frozen-sector", "Locked, and no usable key can change any data block", ERROR, ERROR, NOTE);
  }

  @Override
  void check(RuleContext context, Sector.Valid sector) {
    Lock.FROZEN.report(
        context,
        sector,
        "its data is read-only for ever",
        Advice.exists(context)
            ? "the data is what it was when the sector was locked"
            : "a mistake in the data can never be corrected, nor the sector reused");
  }
}
