package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;
import static org.mfclint.lint.Level.WARNING;

import org.mfclint.card.Sector;
import org.mfclint.lint.RuleContext;

public final class SuicideSector extends SectorRule {
  public SuicideSector() {
    super(
        "suicide-sector",
        "Locked, and no usable key has any right on any data block",
        ERROR,
        ERROR,
        WARNING);
  }

  @Override
  void check(RuleContext context, Sector.Valid sector) {
    Lock.SUICIDE.report(
        context,
        sector,
        "no key can ever read or write its data again",
        Advice.exists(context)
            ? "the card can no longer show this data, so a dump cannot have read it from there"
            : "the sector and all that it holds will be lost");
  }
}
