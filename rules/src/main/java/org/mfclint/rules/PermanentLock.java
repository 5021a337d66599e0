package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;
import static org.mfclint.lint.Level.NOTE;

import org.mfclint.access.Keys;
import org.mfclint.card.Sector;
import org.mfclint.lint.RuleContext;

public final class PermanentLock extends SectorRule {
  public PermanentLock() {
    super("permanent-lock", "Locked, although some data can still change", ERROR, ERROR, NOTE);
  }

  @Override
  void check(RuleContext context, Sector.Valid sector) {
    Lock.PERMANENT.report(
        context,
        sector,
        "its rights are fixed for ever",
        sector.rights(context.chip()).changeKeys() == Keys.NEVER
            ? "some data can still change, but neither the rights nor a key that has leaked"
            : "some data and the keys can still change, but never who may do what");
  }
}
