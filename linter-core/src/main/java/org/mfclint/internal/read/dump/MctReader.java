package org.mfclint.internal.read.dump;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.CardType;
import org.mfclint.internal.content.Header;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.Replacement;
import org.mfclint.internal.read.detect.Claim;
import org.mfclint.internal.read.detect.Detection;
import org.mfclint.internal.text.SourceText;
import org.mfclint.internal.text.Words;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** Reads MIFARE Classic Tool's dumps: {@code +Sector: N}, then its blocks. */
final class MctReader implements TextFormat {
  private static final String MARK = "+Sector";
  private static final Pattern HEADING =
      Pattern.compile("(?i)\\+Sector\\s*:\\s*(\\d{1,9})\\s*\\*?");

  @Override
  public Optional<Claim> claim(SourceText text) {
    int first = text.find(MctReader::isHeading);
    return first == 0
        ? Optional.empty()
        : Optional.of(
            new Claim(
                Claim.Strength.MARKED,
                text.linesFrom(first),
                new Detection(
                    Detection.Kind.CLAIMED, "an MCT dump", () -> Document.of(read(text, first)))));
  }

  private static Dump read(SourceText text, int first) throws InputException {
    // Rows above the first heading belong to a sector whose heading is damaged.
    BitSet above =
        text.matching(
                row ->
                    BlockTable.digitsOf(BlockTable.withoutComment(row)).orElse("").length()
                        == BlockTable.BLOCK_DIGITS)
            .get(0, first);
    if (above.cardinality() > 2) {
      throw Unreadable.at(
          text.locate(above.nextSetBit(0)),
          "blocks without a heading",
          "write `+Sector: N` above them");
    }
    int line = first;
    BlockTable table = new BlockTable(text);
    Map<Integer, Integer> headingLines = new HashMap<>();
    while (line <= text.lineCount()) {
      int sector = sectorAt(text, line);
      Integer earlier = headingLines.put(sector, line);
      if (earlier != null) {
        throw Unreadable.at(
            text.locate(line),
            "sector "
                + sector
                + " was given on line "
                + earlier
                + " already, so these are appended dumps",
            "keep one dump to a file");
      }
      line = readSector(text, sector, line, table);
    }
    table.fillGapsWith(blocks -> add(text, headingLines, blocks));
    return table.smallest(Format.MCT, Header.NONE);
  }

  /** Puts each sector in the place of its "not read" line, or else before the next higher one. */
  private static List<Replacement> add(
      SourceText text, Map<Integer, Integer> headingLines, SortedMap<Integer, String> blocks) {
    List<Replacement> changes = new ArrayList<>();
    for (int sector : blocks.keySet().stream().map(Geometry::sectorOf).distinct().toList()) {
      String rows =
          IntStream.rangeClosed(Geometry.firstBlock(sector), Geometry.trailerBlock(sector))
              .mapToObj(block -> blocks.getOrDefault(block, "-".repeat(BlockTable.BLOCK_DIGITS)))
              .collect(Collectors.joining("\n"));
      Integer heading = headingLines.get(sector);
      Integer next =
          new TreeMap<>(headingLines).tailMap(sector).values().stream().findFirst().orElse(null);
      if (heading != null) {
        changes.add(
            new Replacement(
                text.locate(text.matching(MctReader::isUnreadMark).nextSetBit(heading)), rows));
      } else if (next != null) {
        changes.add(
            new Replacement(
                Location.inText(next, 1, 0), "+Sector: " + sector + "\n" + rows + "\n"));
      } else {
        int last = text.matching(line -> true).length() - 1;
        changes.add(
            new Replacement(
                Location.inText(last, Integer.MAX_VALUE, 0), "\n+Sector: " + sector + "\n" + rows));
      }
    }
    return changes;
  }

  // A row whose key is starred out starts with a star too.
  private static boolean isUnreadMark(String row) {
    return row.startsWith("*") && !RowText.hasAccessBytes(row);
  }

  private static boolean isHeading(String line) {
    return line.regionMatches(true, 0, MARK, 0, MARK.length());
  }

  private static int sectorAt(SourceText text, int line) throws InputException {
    Matcher heading = HEADING.matcher(BlockTable.withoutComment(text.line(line)));
    if (!heading.matches() || Integer.parseInt(heading.group(1)) >= CardType.CLASSIC_4K.sectors()) {
      throw Unreadable.at(
          text.locate(line),
          "no sector has this heading",
          "write `+Sector: N` with N from 0 to 39");
    }
    return Integer.parseInt(heading.group(1));
  }

  /** Returns the line of the next heading. */
  private static int readSector(SourceText text, int sector, int heading, BlockTable table)
      throws InputException {
    int first = Geometry.firstBlock(sector);
    int size = Geometry.firstBlock(sector + 1) - first;
    int rows = 0;
    boolean unread = false;
    int line = heading + 1;
    for (; line <= text.lineCount() && !isHeading(text.line(line).strip()); line++) {
      String row = BlockTable.withoutComment(text.line(line));
      if (isUnreadMark(row)) {
        unread = true;
      } else if (!row.isEmpty()) {
        Bytes block = BlockTable.parseBlock(row, text.locate(line));
        if (rows < size) {
          table.put(first + rows, block, text.locate(line));
        }
        rows++;
      }
    }
    if (unread && rows == 0) {
      table.put(
          first + size - 1,
          Bytes.filled(Geometry.BLOCK_SIZE, Bytes.UNKNOWN),
          text.locate(heading).point());
    } else if (rows != size) {
      throw Unreadable.at(
          text.locate(heading),
          "sector " + sector + " has " + Words.count(rows, "block") + ", not " + size,
          "write dashes for a block that is unknown");
    }
    return line;
  }
}
