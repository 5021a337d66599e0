package org.mfclint.internal.read.dump;

import java.util.BitSet;
import java.util.Optional;
import org.mfclint.access.Geometry;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.Unreadable;
import org.mfclint.internal.model.content.Header;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;

/** Reads a block of 32 hex digits from each line. */
final class EmlReader implements TextFormat {
  private static final int ULTRALIGHT_DIGITS = 8;
  private static final int KEY_DIGITS = 12;

  // A shorter row above the data is a title, such as a UID; a longer one is a damaged block.
  private static final int SHORTEST_DAMAGED_ROW = 20;

  @Override
  public Optional<Claim> claim(SourceText text) {
    int first = text.find(line -> startsData(digitsIn(line)) || isMistypedBlock(line));
    if (first == 0 || !isMostlyHex(text, first)) {
      return otherList(text);
    }
    BitSet rows = text.matching(line -> !digitsIn(line).isEmpty());
    rows.clear(0, first);
    return Optional.of(
        new Claim("an EML dump", Claim.Strength.ROWS, rows, () -> Document.of(read(text, first))));
  }

  private static Dump read(SourceText text, int first) throws InputException {
    BlockTable table = new BlockTable(text);
    for (int line = first; line <= text.lineCount(); line++) {
      String row = BlockTable.withoutComment(text.line(line));
      if (!row.isEmpty()) {
        table.put(table.extent(), BlockTable.parseBlock(row, text.locate(line)), text.locate(line));
      }
    }
    if (!table.isWhole()) {
      throw Unreadable.damaged(
          DumpSizes.describeMiss(table.extent(), Geometry.BLOCK_SIZE, "block")
              + "; an EML dump has a line for every block");
    }
    return table.whole(Format.EML, Header.NONE);
  }

  private static String digitsIn(String line) {
    return BlockTable.digitsOf(BlockTable.withoutComment(line)).orElse("");
  }

  // A row of dashes underlines a title, unless it is exactly one unknown block.
  private static boolean startsData(String digits) {
    return digits.length() == BlockTable.BLOCK_DIGITS
        || (digits.length() >= SHORTEST_DAMAGED_ROW
            && digits.chars().filter(c -> c == '-').count() < 4);
  }

  private static boolean isMistypedBlock(String line) {
    String row = BlockTable.withoutComment(line);
    return row.length() == BlockTable.BLOCK_DIGITS
        && row.chars().filter(c -> Hex.digit((char) c) < 0).count() < 4;
  }

  // Notes that merely quote a block or a checksum are no damaged dump.
  private static boolean isMostlyHex(SourceText text, int first) {
    int balance = 0;
    for (int line = first; line <= text.lineCount(); line++) {
      String row = BlockTable.withoutComment(text.line(line));
      balance += row.isEmpty() ? 0 : digitsIn(row).isEmpty() ? -1 : 1;
    }
    return balance > 0;
  }

  private static Optional<Claim> otherList(SourceText text) {
    int first =
        text.find(
            line ->
                digitsIn(line).length() == KEY_DIGITS
                    || digitsIn(line).length() == ULTRALIGHT_DIGITS);
    if (first == 0 || !isMostlyHex(text, first)) {
      return Optional.empty();
    }
    String reason =
        digitsIn(text.line(first)).length() == KEY_DIGITS
            ? "a key list, not a dump; pass it with --keys"
            : "8 hex digits a line: an Ultralight or NTAG dump, not a MIFARE Classic";
    return Optional.of(
        new Claim(
            "a list",
            Claim.Strength.FAINT,
            text.linesFrom(first),
            () -> {
              throw Unreadable.foreign(reason);
            }));
  }
}
