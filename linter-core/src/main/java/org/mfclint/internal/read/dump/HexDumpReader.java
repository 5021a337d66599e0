package org.mfclint.internal.read.dump;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.CardType;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.content.Header;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.read.detect.Claim;
import org.mfclint.internal.read.detect.Detection;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** Reads what {@code xxd}, {@code hexdump} and {@code od} print of a raw dump. */
final class HexDumpReader implements TextFormat {
  private static final String BYTE = "[\\p{XDigit}?*Xx][\\p{XDigit}?*Xx]";

  // Each has the offset, the gap after it, the bytes and the text. Twice that gap ends xxd's bytes.
  private static final List<Pattern> ROWS =
      List.of(
          Pattern.compile(
              "\\s*(\\p{XDigit}{7,8}):(\\s\\s?)(" + BYTE + "(?:(?:\\2)?" + BYTE + ")*)(\\s.*|)"),
          Pattern.compile(
              "\\s*(\\p{XDigit}{8})(\\s+)(" + BYTE + "(?:\\s+" + BYTE + "){0,15})(\\s+\\|.*|)"),
          Pattern.compile(
              "\\s*(0\\p{XDigit}{5,6})(\\s+)(" + BYTE + "(?:\\s*" + BYTE + ")+)(\\s+>.*|)"));
  private static final Pattern END = Pattern.compile("\\s*(\\p{XDigit}{8}|0\\p{XDigit}{5,6})");
  // xxd prints up to 256 bytes a row, with four characters for each.
  private static final int LONGEST_LINE = 1100;

  /** A row: its offset, its hex, and the text column after them. */
  private record Row(int line, String offset, int column, String hex, String rest) {
    int length() {
      return hex.replaceAll("\\s", "").length() / 2;
    }

    Bytes bytes(boolean littleEndian) {
      StringBuilder digits = new StringBuilder();
      for (String group : hex.split("\\s", -1)) {
        for (int at = 0; at < group.length(); at += 2) {
          digits.append(
              group,
              littleEndian ? group.length() - at - 2 : at,
              littleEndian ? group.length() - at : at + 2);
        }
      }
      return Bytes.ofDigits(digits.toString());
    }
  }

  @Override
  public Optional<Claim> claim(SourceText text) {
    BitSet rows = text.matching(line -> match(line).isPresent());
    boolean isMarked =
        rows.stream()
            .mapToObj(text::line)
            .anyMatch(
                line ->
                    line.matches(".*(:\\s|\\|).*")
                        || (line.matches("\\s*0{6,7}\\s.*") && line.length() > 40));
    return isMarked
        ? Optional.of(
            new Claim(
                Claim.Strength.ROWS,
                text.matching(line -> match(line).isPresent() || END.matcher(line).matches()),
                new Detection(
                    Detection.Kind.BARE, "a hex dump", () -> Document.of(read(text, rows)))))
        : Optional.empty();
  }

  private static Optional<Matcher> match(String line) {
    return line.length() < 11 || line.length() > LONGEST_LINE
        ? Optional.empty()
        : ROWS.stream().map(row -> row.matcher(line)).filter(Matcher::matches).findFirst();
  }

  private static Dump read(SourceText text, BitSet lines) throws InputException {
    List<Row> rows = new ArrayList<>();
    for (int line : lines.stream().toArray()) {
      Matcher row = match(text.line(line)).orElseThrow();
      rows.add(new Row(line, row.group(1), row.start(3) + 1, row.group(3), row.group(4)));
    }
    int width = commonestLength(rows);
    Row last = rows.get(rows.size() - 1);
    int endLine =
        IntStream.rangeClosed(last.line() + 1, text.lineCount())
            .filter(line -> END.matcher(text.line(line)).matches())
            .filter(line -> text.line(line).strip().length() == last.offset().length())
            .findFirst()
            .orElse(0);
    String end = endLine == 0 ? "" : text.line(endLine).strip();
    int radix = isOctal(text, rows, end, width) ? 8 : 16;
    boolean littleEndian = isLittleEndian(text, rows, radix);
    ByteRows memory = new ByteRows(text);
    TextColumn column = new TextColumn();
    for (int index = 0; index < rows.size(); index++) {
      Row row = rows.get(index);
      boolean isLast = row.equals(last);
      int offset = offsetOf(row.offset(), radix, text.locate(row.line()));
      requireWhole(text, row, offset, width, isLast);
      Bytes bytes = row.bytes(littleEndian);
      Location at = Location.inText(row.line(), row.column(), row.hex().length());
      memory.put(offset, bytes, littleEndian ? at.point() : at);
      column.add(offset, bytes, row.line(), row.column() + row.hex().length(), row.rest());
      int nextLine = isLast ? endLine : rows.get(index + 1).line();
      int star = starBetween(text, row.line(), nextLine);
      int stray =
          IntStream.range(row.line() + 1, star == 0 ? 0 : nextLine)
              .filter(line -> RowText.isLikeRow(text.line(line)))
              .findFirst()
              .orElse(0);
      if (stray > 0
          || (isLast
              && endLine > 0
              && row.length() < width
              && offsetOf(end, radix, at) > offset + row.length())) {
        throw Unreadable.at(
            stray > 0 ? text.locate(stray) : at, "a damaged row of bytes", "paste it again");
      }
      int until =
          star == 0
              ? 0
              : offsetOf(isLast ? end : rows.get(index + 1).offset(), radix, text.locate(nextLine));
      for (int again = offset + width; again < until; again += width) {
        memory.put(again, bytes, text.locate(star).point());
      }
    }
    BlockTable table = memory.table();
    table.requireNoDamagedRow(lines);
    return column.keptTrueIn(
        endLine == 0
            ? maybeCutShort(table)
            : ended(table, offsetOf(end, radix, text.locate(endLine))));
  }

  private static int commonestLength(List<Row> rows) {
    TreeMap<Integer, Integer> counts = new TreeMap<>();
    rows.forEach(row -> counts.merge(row.length(), 1, Integer::sum));
    int most = Collections.max(counts.values());
    return counts.descendingKeySet().stream()
        .filter(length -> counts.getOrDefault(length, 0) == most)
        .findFirst()
        .orElseThrow();
  }

  /** The line of the star that stands for repeated rows, or 0. */
  private static int starBetween(SourceText text, int line, int next) {
    return IntStream.range(line + 1, next)
        .filter(between -> text.line(between).strip().equals("*"))
        .findFirst()
        .orElse(0);
  }

  // Only the last row may be short, and then nothing follows its bytes but their text.
  private static void requireWhole(SourceText text, Row row, int offset, int width, boolean isLast)
      throws InputException {
    boolean isDamaged =
        row.length() > width
            || (row.length() < width
                && (!isLast || row.rest().strip().length() > row.length() + 2));
    if (isDamaged || offset % width != 0) {
      throw Unreadable.at(
          text.locate(row.line()),
          isDamaged ? "a damaged row of bytes" : "a row that does not start at a block",
          "print 16 bytes a row, with offsets in hex or octal");
    }
    if (row.rest().strip().length() > width + 2) {
      RowText.requireNoneAfter(text, row.line(), row.column() - 1 + row.hex().length());
    }
  }

  // Both od and hexdump print seven digits: od counts in octal.
  private static boolean isOctal(SourceText text, List<Row> rows, String end, int width) {
    if (!end.matches("[0-7]*")
        || rows.stream()
            .anyMatch(
                row ->
                    !row.offset().matches("[0-7]{7}")
                        || text.line(row.line()).contains(row.offset() + ":"))) {
      return false;
    }
    boolean stepsInOctal = false;
    for (int index = 1; index < rows.size(); index++) {
      int offset = Integer.parseInt(rows.get(index).offset(), 8);
      int step = offset - Integer.parseInt(rows.get(index - 1).offset(), 8);
      if (offset % width != 0) {
        return false;
      }
      stepsInOctal |=
          step == width
              && starBetween(text, rows.get(index - 1).line(), rows.get(index).line()) == 0;
    }
    return stepsInOctal || (!end.isEmpty() && DumpSizes.isDumpLength(Integer.parseInt(end, 8)));
  }

  /** The text column is in true order. Without one, trailers that are clearly valid decide. */
  private static boolean isLittleEndian(SourceText text, List<Row> rows, int radix) {
    if (rows.get(0).hex().matches("..\\s.*")) {
      return false;
    }
    int byText = 0;
    int byTrailers = 0;
    for (Row row : rows) {
      long offset = Long.parseLong(row.offset(), radix);
      for (int sign : new int[] {1, -1}) {
        Bytes bytes = row.bytes(sign > 0);
        byText += row.rest().contains(TextColumn.of(bytes).stripTrailing()) ? sign : 0;
        for (int at = 0;
            at + Geometry.BLOCK_SIZE <= bytes.length() && offset < CardType.CLASSIC_4K.bytes();
            at += Geometry.BLOCK_SIZE) {
          byTrailers +=
              Geometry.isTrailer((int) (offset + at) / Geometry.BLOCK_SIZE)
                      && TrailerField.bitsIn(bytes.slice(at, Geometry.BLOCK_SIZE)).isPresent()
                  ? sign
                  : 0;
        }
      }
    }
    boolean isXxd = text.line(rows.get(0).line()).contains(rows.get(0).offset() + ":");
    if (byText != 0) {
      return byText > 0;
    }
    return Math.abs(byTrailers) > 1 ? byTrailers > 0 : !isXxd;
  }

  private static int offsetOf(String digits, int radix, Location at) throws InputException {
    long offset = Long.parseLong(digits, radix);
    if (offset > CardType.CLASSIC_4K.bytes()) {
      throw Unreadable.at(
          at, "a hex dump that goes on beyond the largest card", "a 4K has 4,096 bytes");
    }
    return (int) offset;
  }

  // The last line gives the length of the file.
  private static Dump ended(BlockTable table, int length) throws InputException {
    if (!DumpSizes.isDumpLength(length)) {
      byte[] bytes = table.memory(table.extent()).withUnknownAsZero();
      throw Unreadable.damaged(RawReader.detect(Arrays.copyOf(bytes, Math.max(1, length))).what());
    }
    return table.isWhole() && table.extent() * Geometry.BLOCK_SIZE >= length
        ? table.whole(Format.CONSOLE, Header.NONE)
        : table.atLeast(DumpSizes.smallestHolding(length), Format.CONSOLE, Header.NONE);
  }

  private static Dump maybeCutShort(BlockTable table) throws InputException {
    Dump dump = table.mayBeCutShort(Header.NONE);
    if (!table.isWhole()
        && dump.card().validSectors().isEmpty()
        && DumpSizes.claimedBy(dump.memory(), Header.NONE).isEmpty()) {
      throw Unreadable.damaged("a hex dump with no sign of a card in it");
    }
    return dump;
  }
}
