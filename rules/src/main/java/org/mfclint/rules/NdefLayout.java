package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;
import static org.mfclint.lint.Level.NOTE;
import static org.mfclint.lint.Level.WARNING;

import java.util.List;
import org.mfclint.access.Geometry;
import org.mfclint.card.Key;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.internal.model.content.Mad;
import org.mfclint.internal.model.content.MadPart;
import org.mfclint.internal.model.content.NdefArea;
import org.mfclint.internal.text.Words;
import org.mfclint.lint.Message;
import org.mfclint.lint.Place;

public final class NdefLayout extends BuiltInRule {
  /** For the service loader. */
  public NdefLayout() {
    super("ndef-layout", "Phones cannot read the NDEF message", WARNING, ERROR, NOTE);
  }

  @Override
  void check(SubjectContext context) {
    List<Integer> sectors =
        Mad.of(context.card()).map(mad -> mad.sectorsOf(Mad.NDEF_ID)).orElse(List.of());
    for (int i = 0; i < sectors.size(); i++) {
      int sector = sectors.get(i);
      if (i > 0 && !Mad.areContiguous(sectors.subList(i - 1, i + 1))) {
        reportGap(context, sectors.get(i - 1), sector);
      }
      PublicReading.check(
          context, sector, Geometry.dataBlocks(sector), Key.NDEF, "the NDEF data", "7F0788");
    }
    if (!sectors.isEmpty()) {
      NdefArea area = NdefArea.of(context.card(), sectors);
      area.overrun().ifPresent(tlv -> reportOverrun(context, area, tlv));
    }
  }

  private static void reportGap(SubjectContext context, int before, int after) {
    context.report(
        Place.block(Geometry.firstBlock(after)).affectingSector(),
        blocks ->
            Message.of("this NDEF sector does not follow the one before it, sector " + before)
                .withConsequence("phones stop reading at the gap, or refuse the tag")
                .withUndo(
                    Advice.undoOfBlock(
                        context, MadPart.listing(after).firstBlock(), "rewrite the directory"))
                .withHelp("list one unbroken run of sectors as 03 E1 in the directory"));
  }

  private static void reportOverrun(SubjectContext context, NdefArea area, NdefArea.Tlv tlv) {
    int block = area.blocks().get(tlv.start() / Geometry.BLOCK_SIZE);
    int index = tlv.start() % Geometry.BLOCK_SIZE;
    context.report(
        Place.bytes(block, index, Math.min(tlv.value() - tlv.start(), Geometry.BLOCK_SIZE - index)),
        blocks ->
            Message.of(
                    "a TLV needs "
                        + Words.count(tlv.value() + tlv.length(), "byte")
                        + ", but the NDEF sectors hold "
                        + area.bytes().length())
                .withLabel("its tag and length")
                .withConsequence("phones show a cut-off message, or none")
                .withUndo(Advice.undoOfBlock(context, block))
                .withHelp("correct the length, or list more sectors as 03 E1 in the directory"));
  }
}
