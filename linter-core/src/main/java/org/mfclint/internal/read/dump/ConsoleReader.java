package org.mfclint.internal.read.dump;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.CardType;
import org.mfclint.card.Key;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.content.Header;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** Reads the block tables that Proxmark3's client and the MFRC522 library's DumpInfo print. */
final class ConsoleReader implements TextFormat {
  private static final String BYTES =
      "([\\p{XDigit}?-]{2}(?:\\s\\s?[\\p{XDigit}?-][\\p{XDigit}?-]){15})";
  private static final Pattern PROXMARK =
      Pattern.compile("(?<!\\w)(\\d{1,3})\\s*\\|\\s*" + BYTES + "\\s*(?:\\||$)");
  private static final Pattern DUMP_INFO =
      Pattern.compile(
          "(?:[\\d:.]+ ->)?\\s*(?:(\\d{1,2})\\s+)?(\\d{1,3})\\s+" + BYTES + "(\\s+\\[.*)?");
  private static final Pattern HEADER =
      Pattern.compile("(?i)(Card UID|Card SAK|PICC type):\\s*(.*)");
  private static final int SHORTEST_LINE = 9;
  private static final int LONGEST_LINE = 300;

  @Override
  public Optional<Claim> claim(SourceText text) {
    BitSet rows =
        text.matching(
            line -> line.length() <= LONGEST_LINE && isRow(BlockTable.withoutComment(line)));
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Claim(
                "a console's table of blocks",
                Claim.Strength.ROWS,
                rows,
                () -> Document.of(read(text, rows))));
  }

  private static boolean isRow(String line) {
    Matcher dumpInfo = DUMP_INFO.matcher(line);
    return PROXMARK.matcher(line).find() || (dumpInfo.matches() && isWholeRow(dumpInfo));
  }

  private static Dump read(SourceText text, BitSet rows) throws InputException {
    BlockTable table = new BlockTable(text);
    Map<String, String> header = new HashMap<>();
    for (int number = 1; number <= text.lineCount(); number++) {
      String line = text.line(number);
      if (line.length() >= SHORTEST_LINE && line.length() <= LONGEST_LINE) {
        readLine(text, number, table, header);
      }
    }
    table.requireNoDamagedRow(rows);
    Header answered =
        HeaderText.parse(
            header.getOrDefault("card uid", ""), header.getOrDefault("card sak", ""), "", false);
    String named = header.getOrDefault("picc type", "").toLowerCase(Locale.ROOT);
    if (named.contains("4kb") || named.contains("mini")) {
      return table.atLeast(
          named.contains("4kb") ? CardType.CLASSIC_4K : CardType.MINI, Format.CONSOLE, answered);
    }
    return grownToClaim(table.sparse(Format.CONSOLE, answered), table);
  }

  /** Output that was cut short belongs to the card that block 0 or the header tells of. */
  static Dump grownToClaim(Dump dump, BlockTable table) throws InputException {
    CardType claimed = DumpSizes.claimedBy(dump.memory(), dump.header()).orElse(CardType.MINI);
    return claimed.compareTo(dump.card().type()) > 0
        ? table.atLeast(claimed, Format.CONSOLE, dump.header())
        : dump;
  }

  private static void readLine(
      SourceText text, int number, BlockTable table, Map<String, String> header)
      throws InputException {
    String line = text.line(number).split("#", -1)[0].stripTrailing();
    Matcher proxmark = PROXMARK.matcher(line);
    Matcher dumpInfo = DUMP_INFO.matcher(line);
    Matcher field = HEADER.matcher(line);
    if (proxmark.find()) {
      StrayRows.requireNoneAfter(text, number, proxmark.end(2));
      Location at = Location.inText(number, proxmark.start(2) + 1, proxmark.group(2).length());
      table.put(
          Integer.parseInt(proxmark.group(1)), BlockTable.parseBlock(proxmark.group(2), at), at);
    } else if (dumpInfo.matches() && isWholeRow(dumpInfo)) {
      StrayRows.requireNoneAfter(text, number, dumpInfo.end(3));
      int block = Integer.parseInt(dumpInfo.group(2));
      Location at = Location.inText(number, dumpInfo.start(3) + 1, dumpInfo.group(3).length());
      Bytes bytes = BlockTable.parseBlock(dumpInfo.group(3), at);
      // The card answers zeros for key A, and DumpInfo prints the answer.
      boolean hidesKey = Geometry.isTrailer(block) && TrailerField.KEY_A.in(bytes).isAll(0);
      table.put(block, hidesKey ? bytes.with(0, Key.of(-1).bytes()) : bytes, at);
    } else if (field.find()) {
      header.putIfAbsent(field.group(1).toLowerCase(Locale.ROOT), field.group(2));
    }
  }

  // A trailer's row that lacks its last byte would read as a row of the block named by its sector.
  // So would an EML line with a byte too many, but for the gap after the block's number.
  private static boolean isWholeRow(Matcher row) {
    int block = Integer.parseInt(row.group(2));
    if (row.group(1) != null) {
      return Integer.parseInt(row.group(1)) == Geometry.sectorOf(block);
    }
    return row.group(4) != null
        || (row.start(3) - row.end(2) > 1
            && !Geometry.isTrailer(block)
            && !row.group(3).startsWith(Geometry.trailerBlock(block) + "  "));
  }
}
