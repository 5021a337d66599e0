package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;
import static org.mfclint.lint.Level.WARNING;

import org.mfclint.access.KeyType;
import org.mfclint.access.Keys;
import org.mfclint.card.Sector;
import org.mfclint.fleet.FleetMatches;
import org.mfclint.lint.FactRule;
import org.mfclint.lint.Message;
import org.mfclint.lint.RuleContext;

public final class SharedKey extends BuiltInRule implements FactRule<FleetMatches> {
  public SharedKey() {
    super(
        "shared-key",
        "With --fleet: cards with different UIDs have the same secret key",
        WARNING,
        ERROR,
        WARNING);
  }

  @Override
  public Class<FleetMatches> needs() {
    return FleetMatches.class;
  }

  @Override
  public void check(RuleContext context, FleetMatches fleet) {
    for (Sector sector : context.card().sectors()) {
      Keys shared =
          KeyProblems.guarding(
              sector,
              isShared(context, fleet, sector, KeyType.A),
              isShared(context, fleet, sector, KeyType.B));
      if (shared != Keys.NEVER) {
        context.report(
            KeyProblems.place(sector, shared),
            blocks ->
                Message.of(
                        KeyProblems.say(
                            shared, type -> "shared with " + fleet.sharing(sector.key(type))))
                    .withConsequence("whoever recovers the key from one card gets into all of them")
                    .withUndo(Advice.undoOfKeys(context, sector))
                    .withHelp("derive each card's keys from its UID and a master key"));
      }
    }
  }

  private static boolean isShared(
      RuleContext context, FleetMatches fleet, Sector sector, KeyType type) {
    return KeyProblems.isSecret(context, sector, type)
        && !fleet.sharing(sector.key(type)).isEmpty();
  }
}
