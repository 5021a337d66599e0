package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;
import static org.mfclint.lint.Level.WARNING;

import org.mfclint.access.KeyType;
import org.mfclint.access.Keys;
import org.mfclint.card.Sector;
import org.mfclint.internal.analysis.Need;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.internal.model.FleetMatches;
import org.mfclint.lint.Message;

public final class SharedKey extends BuiltInRule {
  /** For the service loader. */
  public SharedKey() {
    super(
        "shared-key",
        "Different cards have the same secret key (with --fleet)",
        WARNING,
        ERROR,
        WARNING,
        Need.FLEET);
  }

  @Override
  void check(SubjectContext context) {
    FleetMatches fleet = context.fleet().orElseThrow();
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
      SubjectContext context, FleetMatches fleet, Sector sector, KeyType type) {
    return KeyProblems.isSecret(context, sector, type)
        && !fleet.sharing(sector.key(type)).isEmpty();
  }
}
