package org.mfclint.internal.read.dump;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.CardType;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.Unreadable;
import org.mfclint.internal.model.content.Header;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** Reads what {@code xxd} and {@code hexdump -C} print of a raw dump. */
final class HexDumpReader implements TextFormat {
  // A count inside a counted group is spelt out, because TeaVM matches it wrongly.
  private static final String BYTE = "\\p{XDigit}\\p{XDigit}";
  private static final Pattern XXD =
      Pattern.compile("\\s*(\\p{XDigit}{7,8}): (" + BYTE + "(?: ?" + BYTE + "){0,15})(?:\\s.*)?");
  private static final Pattern HEXDUMP =
      Pattern.compile(
          "\\s*(\\p{XDigit}{8})\\s+(" + BYTE + "(?:  ?" + BYTE + "){0,15})(?:\\s+\\|.*)?");
  private static final Pattern END = Pattern.compile("\\s*(\\p{XDigit}{8})");

  @Override
  public Optional<Claim> claim(SourceText text) {
    int first =
        text.find(line -> row(line).isPresent() && (line.contains(": ") || line.contains("|")));
    if (first == 0) {
      return Optional.empty();
    }
    BitSet rows = text.matching(line -> row(line).isPresent());
    return Optional.of(
        new Claim("a hex dump", Claim.Strength.ROWS, rows, () -> Document.of(read(text, rows))));
  }

  private static Dump read(SourceText text, BitSet rows) throws InputException {
    BlockTable table = new BlockTable(text);
    Bytes previous = Bytes.filled(Geometry.BLOCK_SIZE, Bytes.UNKNOWN);
    int repeatLine = 0;
    for (int line = rows.nextSetBit(0); line <= text.lineCount(); line++) {
      Optional<Matcher> row = row(text.line(line));
      Matcher matcher = row.orElse(END.matcher(text.line(line)));
      if (text.line(line).strip().equals("*")) {
        repeatLine = line;
      } else if (matcher.matches()) {
        long offset = Long.parseLong(matcher.group(1), 16);
        requireOnCard(offset, row.isPresent(), text.locate(line));
        int block = (int) offset / Geometry.BLOCK_SIZE;
        while (repeatLine > 0 && table.extent() < block) {
          table.put(table.extent(), previous, text.locate(repeatLine).point());
        }
        repeatLine = 0;
        boolean isLast = rows.nextSetBit(line + 1) < 0;
        if (row.isEmpty() ? !isLast : isDamaged(matcher, isLast)) {
          throw Unreadable.at(text.locate(line), "a damaged row of bytes", "print 16 bytes a row");
        }
        if (row.isEmpty()) {
          table.requireNoDamagedRow(rows);
          return ended(table, (int) offset);
        }
        StrayRows.requireNoneAfter(text, line, matcher.end(2));

        Bytes bytes = Bytes.ofDigits(matcher.group(2).replace(" ", ""));
        previous = Bytes.filled(Geometry.BLOCK_SIZE, Bytes.UNKNOWN).with(0, bytes);
        table.put(
            block,
            previous,
            Location.inText(line, matcher.start(2) + 1, matcher.group(2).length()));
      }
    }
    table.requireNoDamagedRow(rows);
    return maybeCutShort(table);
  }

  // Only the last row may be short, and then nothing follows its bytes but their text.
  private static boolean isDamaged(Matcher row, boolean isLast) {
    int bytes = row.group(2).replace(" ", "").length() / 2;
    return bytes < Geometry.BLOCK_SIZE
        && (!isLast || row.group().substring(row.end(2)).strip().length() > bytes + 2);
  }

  private static Optional<Matcher> row(String line) {
    if (line.length() < 11 || line.length() > 200) {
      return Optional.empty();
    }
    Matcher xxd = XXD.matcher(line);
    return xxd.matches()
        ? Optional.of(xxd)
        : Optional.of(HEXDUMP.matcher(line)).filter(Matcher::matches);
  }

  private static void requireOnCard(long offset, boolean startsRow, Location at)
      throws InputException {
    if (offset > CardType.CLASSIC_4K.bytes()) {
      throw Unreadable.at(
          at, "a hex dump that goes on beyond the largest card", "a 4K has 4,096 bytes");
    }
    if (startsRow && offset % Geometry.BLOCK_SIZE != 0) {
      throw Unreadable.at(at, "a row that does not start at a block", "print 16 bytes a row");
    }
  }

  // hexdump's last line gives the length of the file.
  private static Dump ended(BlockTable table, int length) throws InputException {
    if (!DumpSizes.isDumpLength(length)) {
      byte[] bytes = table.memory(table.extent()).withUnknownAsZero();
      throw RawReader.refusal(Arrays.copyOf(bytes, Math.max(1, length)));
    }
    return table.isWhole()
        ? table.whole(Format.CONSOLE, Header.NONE)
        : table.atLeast(DumpSizes.smallestHolding(length), Format.CONSOLE, Header.NONE);
  }

  private static Dump maybeCutShort(BlockTable table) throws InputException {
    Dump dump = table.sparse(Format.CONSOLE, Header.NONE);
    if (!table.isWhole()
        && dump.card().validSectors().isEmpty()
        && DumpSizes.claimedBy(dump.memory(), Header.NONE).isEmpty()) {
      throw Unreadable.unrelated("a hex dump with no sign of a card in it");
    }
    return ConsoleReader.grownToClaim(dump, table);
  }
}
