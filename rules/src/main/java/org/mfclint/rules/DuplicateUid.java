package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;
import static org.mfclint.lint.Level.WARNING;

import java.util.Optional;
import org.mfclint.card.Bytes;
import org.mfclint.content.Identity;
import org.mfclint.fleet.FleetMatches;
import org.mfclint.lint.FactRule;
import org.mfclint.lint.Message;
import org.mfclint.lint.Place;
import org.mfclint.lint.RuleContext;

public final class DuplicateUid extends BuiltInRule implements FactRule<FleetMatches> {
  public DuplicateUid() {
    super(
        "duplicate-uid",
        "With --fleet: one UID on cards whose known contents differ",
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
    FleetMatches.Others rivals = fleet.rivals();
    if (!rivals.isEmpty()) {
      Optional<Bytes> uid = context.fact(Identity.class).flatMap(Identity::uid);
      context.report(
          Place.bytes(0, 0, uid.map(Bytes::length).orElse(4)),
          blocks ->
              Message.of(
                      "the UID "
                          + uid.map(known -> known.hex() + " ").orElse("")
                          + "is also in "
                          + rivals
                          + ", with other contents")
                  .withConsequence("these are a card and its copy, or one card at different times")
                  .withHelp(
                      "`mfclint diff` shows what differs, and which key could have changed it"));
    }
  }
}
