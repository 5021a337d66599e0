package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;
import static org.mfclint.lint.Level.WARNING;

import org.mfclint.card.Sector;
import org.mfclint.internal.analysis.SubjectContext;

public final class SuicideSector extends SectorRule {
  /** For the service loader. */
  public SuicideSector() {
    super(
        "suicide-sector",
        "The sector is locked, and no key can read or write its data",
        ERROR,
        ERROR,
        WARNING);
  }

  @Override
  void check(SubjectContext context, Sector.Valid sector) {
    LockKind.SUICIDE.report(
        context,
        sector,
        "no key can ever read or write its data again",
        Advice.exists(context)
            ? "the card can no longer show this data, so a dump cannot have read it from there"
            : "the sector and all that it holds will be lost");
  }
}
