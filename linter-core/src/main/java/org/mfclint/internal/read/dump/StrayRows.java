package org.mfclint.internal.read.dump;

import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.text.SourceText;

/** Recognises a dump in a layout that no reader takes, which a folder must not skip. */
final class StrayRows {
  private static final int LONGEST_LINE = 200;
  private static final int SMALL_SECTORS = 16;

  private StrayRows() {}

  /** Whether a card's count of lines end in 16 bytes, with access bits in every fourth. */
  static boolean formDump(SourceText text) {
    int rows = 0;
    int evidence = 0;
    for (int number = 1; number <= text.lineCount(); number++) {
      String line = text.line(number);
      if (line.length() < BlockTable.BLOCK_DIGITS || line.length() > LONGEST_LINE) {
        continue;
      }
      String digits = line.replaceAll("0[xX]|\\P{XDigit}", "");
      if (digits.length() >= BlockTable.BLOCK_DIGITS) {
        Bytes block = Bytes.ofDigits(digits.substring(digits.length() - BlockTable.BLOCK_DIGITS));
        if (Geometry.sectorOf(rows) < SMALL_SECTORS && TrailerField.bitsIn(block).isPresent()) {
          evidence += Geometry.isTrailer(rows) ? 1 : -1;
        }
        rows++;
      }
    }
    return evidence > 2 && DumpSizes.isDumpLength(rows * Geometry.BLOCK_SIZE);
  }
}
