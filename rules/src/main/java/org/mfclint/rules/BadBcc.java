package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;
import static org.mfclint.lint.Level.WARNING;

import java.util.Optional;
import org.mfclint.card.Bytes;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.internal.content.Identity;
import org.mfclint.internal.text.Hex;
import org.mfclint.lint.Edit;
import org.mfclint.lint.Message;
import org.mfclint.lint.Place;

public final class BadBcc extends BuiltInRule {
  /** For the service loader. */
  public BadBcc() {
    super("bad-bcc", "A 4-byte UID's check byte is wrong", ERROR, ERROR, WARNING);
  }

  @Override
  void check(SubjectContext context) {
    Identity identity = context.subject().identity();
    int stored = identity.block().at(Identity.BCC_OFFSET);
    if (!identity.hasWrongBcc() || context.subject().header().uid().length() == 7) {
      return;
    }
    boolean exists = Advice.exists(context);
    context.report(
        Place.bytes(0, Identity.BCC_OFFSET, 1),
        blocks ->
            Message.of(
                    "the UID's check byte is "
                        + Hex.of(stored)
                        + ", not "
                        + Hex.of(identity.rightBcc()))
                .withLabel(
                    identity.layout() == Identity.Layout.FOUR_BYTE
                        ? "the BCC is the XOR of the four bytes before it"
                        : "nothing shows a 7-byte UID, so four bytes were assumed")
                .withConsequence(
                    exists
                        ? "no reader would select such a card, so the UID was edited in the dump"
                        : "readers will not select a magic card that is given this block 0")
                .withUndo(
                    exists
                        ? ""
                        : "irreversible with an ordinary reader; a Proxmark3 can often repair the"
                            + " card")
                .withHelp("set byte 4 of block 0 to " + Hex.of(identity.rightBcc())),
        () ->
            Optional.of(
                    new Edit(
                        0,
                        Identity.BCC_OFFSET,
                        Bytes.ofNumber(identity.rightBcc(), 1),
                        identity.layout() == Identity.Layout.FOUR_BYTE
                            ? Edit.Kind.CERTAIN
                            : Edit.Kind.GUESS))
                .filter(
                    edit ->
                        !InvalidAccessBits.isFailedRead(context.card())
                            && TrailerField.bitsIn(context.card().block(0)).isEmpty()));
  }
}
