package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;
import static org.mfclint.lint.Level.NOTE;
import static org.mfclint.lint.Level.WARNING;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.mfclint.access.Geometry;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.internal.content.Mad;
import org.mfclint.internal.content.MadPart;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.Words;
import org.mfclint.lint.Message;
import org.mfclint.lint.Place;

public final class MadLayout extends BuiltInRule {
  private static final String IGNORED = "readers may ignore or misread the directory";

  /** For the service loader. */
  public MadLayout() {
    super(
        "mad-layout",
        "The application directory is damaged, or readers cannot open it",
        WARNING,
        ERROR,
        NOTE);
  }

  @Override
  void check(SubjectContext context) {
    Mad.of(context.card())
        .ifPresent(
            mad -> {
              checkVersion(context, mad);
              for (MadPart part : mad.parts()) {
                checkInfoByte(context, mad, part);
                PublicReading.check(
                    context, part.sector(), part.blocks(), Key.MAD, "the application directory");
              }
              mad.sectorsOf(Mad.SWAPPED_NDEF_ID).stream()
                  .collect(
                      Collectors.groupingBy(MadPart::listing, TreeMap::new, Collectors.toList()))
                  .forEach((part, sectors) -> reportSwapped(context, part, sectors));
            });
  }

  private static void checkVersion(SubjectContext context, Mad mad) {
    if (mad.parts().size() != mad.version() || !mad.hasKnownVersion()) {
      context.report(
          Place.trailer(0, TrailerField.USER_BYTE),
          blocks ->
              Message.of(
                      "the user byte announces an application directory of version "
                          + mad.version())
                  .withLabel(
                      mad.hasKnownVersion()
                          ? "version 2 needs sector 16"
                          : "only versions 1 and 2 exist")
                  .withConsequence(IGNORED)
                  .withUndo(
                      context.card().sector(0) instanceof Sector.Valid valid
                          ? Advice.undoOfBits(context, valid)
                          : "")
                  .withHelp("use C1 for version 1, or 69 if the card has no directory"));
    }
  }

  // It names the publisher's sector, or is 0 for none.
  private static void checkInfoByte(SubjectContext context, Mad mad, MadPart part) {
    int info = part.in(context.card()).at(1);
    int sectors =
        Math.min(
            context.card().type().sectors(),
            mad.version() == 1 ? MadPart.SECOND.sector() : Integer.MAX_VALUE);
    if (info >= sectors || info == MadPart.SECOND.sector()) {
      context.report(
          Place.bytes(part.firstBlock(), 1, 1),
          blocks ->
              Message.of(
                      "the application directory's info byte "
                          + Hex.of(info)
                          + " names no sector that it lists")
                  .withConsequence(IGNORED)
                  .withUndo(Advice.undoOfBlock(context, part.firstBlock()))
                  .withHelp("use the publisher's sector, or 00 for none, and correct the CRC"));
    }
  }

  private static void reportSwapped(SubjectContext context, MadPart part, List<Integer> sectors) {
    int address = part.addressOfId(sectors.get(0));
    int block = address / Geometry.BLOCK_SIZE;
    context.report(
        Place.bytes(block, address % Geometry.BLOCK_SIZE, 2),
        blocks ->
            Message.of(
                    "the NDEF id of "
                        + Words.numbered("sector", sectors)
                        + " has its bytes swapped")
                .withLabel("ids are stored low byte first")
                .withConsequence("phones will not look for a message there")
                .withUndo(Advice.undoOfBlock(context, block))
                .withHelp("use 03 E1, and correct the CRC"));
  }
}
