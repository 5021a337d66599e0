package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;
import static org.mfclint.lint.Level.WARNING;

import java.util.Optional;
import org.mfclint.card.Bytes;
import org.mfclint.internal.analysis.Need;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.internal.model.FleetMatches;
import org.mfclint.internal.secrets.KeyMask;
import org.mfclint.lint.Message;
import org.mfclint.lint.Place;

public final class DuplicateUid extends BuiltInRule {
  /** For the service loader. */
  public DuplicateUid() {
    super(
        "duplicate-uid",
        "Cards with the same UID have different contents (with --fleet)",
        WARNING,
        ERROR,
        WARNING,
        Need.FLEET);
  }

  @Override
  void check(SubjectContext context) {
    FleetMatches fleet = context.fleet().orElseThrow();
    FleetMatches.Others withSameUid = fleet.withSameUid();
    if (!withSameUid.isEmpty()) {
      Optional<Bytes> uid = context.subject().identity().uid();
      context.report(
          Place.bytes(0, 0, uid.map(Bytes::length).orElse(4)),
          blocks ->
              Message.of(
                      "the UID "
                          + KeyMask.HIDE
                              .on(context.card())
                              .uid(context.subject().identity())
                              .map(known -> known + " ")
                              .orElse("")
                          + "is also in "
                          + withSameUid
                          + ", with other contents")
                  .withConsequence(
                      fleet.difference()
                          + ". These are a card and its copy, or one card at different times")
                  .withHelp(
                      "`mfclint diff` shows what differs, and which key could have changed it"));
    }
  }
}
