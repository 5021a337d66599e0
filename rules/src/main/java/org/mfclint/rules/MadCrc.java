package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;
import static org.mfclint.lint.Level.WARNING;

import java.util.List;
import java.util.Optional;
import org.mfclint.card.Bytes;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.internal.content.Mad;
import org.mfclint.internal.content.MadPart;
import org.mfclint.internal.text.Hex;
import org.mfclint.lint.Edit;
import org.mfclint.lint.Message;
import org.mfclint.lint.Place;

public final class MadCrc extends BuiltInRule {
  private static final int MISPRINTED_START = 0xE3;

  /** For the service loader. */
  public MadCrc() {
    super("mad-crc", "The checksum of the application directory is wrong", ERROR, ERROR, WARNING);
  }

  @Override
  void check(SubjectContext context) {
    for (MadPart part : Mad.of(context.card()).map(Mad::parts).orElse(List.of())) {
      Bytes bytes = part.in(context.card());
      int right = MadPart.crc(bytes, MadPart.CRC_START);
      if (bytes.isKnown() && bytes.at(0) != right) {
        context.report(
            Place.bytes(part.firstBlock(), 0, 1).affecting(part.blocks()),
            blocks -> explain(context, part, bytes, right),
            () ->
                Optional.of(
                    new Edit(
                        part.firstBlock(),
                        0,
                        Bytes.ofNumber(right, 1),
                        bytes.isAll(0) ? Edit.Kind.GUESS : Edit.Kind.CERTAIN)));
      }
    }
  }

  private static Message explain(SubjectContext context, MadPart part, Bytes bytes, int right) {
    boolean misprint = bytes.at(0) == MadPart.crc(bytes, MISPRINTED_START);
    return Message.of(
            "the application directory's CRC is " + Hex.of(bytes.at(0)) + ", not " + Hex.of(right))
        .withLabel(
            misprint
                ? "computed from E3, as the application note prints it; the start value is C7"
                : "")
        .withConsequence(
            "software that checks it, such as libfreefare, ignores the directory and every"
                + " application; phones do not check it")
        .withUndo(Advice.undoOfBlock(context, part.firstBlock()))
        .withHelp(
            "set byte 0 of block "
                + part.firstBlock()
                + " to "
                + Hex.of(right)
                + (bytes.isAll(0)
                    ? ", or clear bit 7 of sector 0's user byte if there is no directory"
                    : ""));
  }
}
