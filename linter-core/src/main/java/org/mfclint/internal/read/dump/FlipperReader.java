package org.mfclint.internal.read.dump;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;
import org.mfclint.card.Key;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.content.Header;
import org.mfclint.internal.content.Identity;
import org.mfclint.internal.content.Mad;
import org.mfclint.internal.input.Limits;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.read.detect.Claim;
import org.mfclint.internal.read.detect.Detection;
import org.mfclint.internal.secrets.MaskedLine;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.SourceText;
import org.mfclint.internal.text.Spelling;
import org.mfclint.internal.text.Words;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** Reads a Flipper Zero's {@code .nfc} and {@code .shd} files. */
final class FlipperReader implements TextFormat {
  private static final String FILE_TYPE = "Flipper NFC device";
  private static final Pattern SPACES = Pattern.compile("\\s+");
  private static final Pattern LONE_DIGIT = Pattern.compile("(^| )[\\p{XDigit}?](?= |$)");
  private static final Pattern BLOCK = Pattern.compile("block\\s+(\\d{1,9})");
  private static final Set<String> HEADER_FIELDS =
      Set.of(
          "filetype",
          "version",
          "device type",
          "uid",
          "atqa",
          "sak",
          "mifare classic type",
          "data format version",
          "key a map",
          "key b map");

  private record Line(String value, Location at) {}

  @Override
  public Optional<Claim> claim(SourceText text) {
    int first = text.find(line -> line.regionMatches(true, 0, "Filetype:", 0, 9));
    if (first == 0) {
      return Optional.empty();
    }
    BitSet lines = text.matching(line -> nameIn(line).startsWith("block "));
    lines.clear(0, first);
    String fileType = fieldOf(text, "filetype");
    String device = fieldOf(text, "device type");
    Claim.Strength strength =
        fileType.toLowerCase(Locale.ROOT).contains("flipper")
            ? Claim.Strength.MARKED
            : Claim.Strength.FAINT;
    Detection file =
        new Detection(
            strength == Claim.Strength.MARKED ? Detection.Kind.CLAIMED : Detection.Kind.FAINT,
            "a Flipper file",
            () -> Document.of(read(text, first)));
    if (!isStartOf(FILE_TYPE, fileType) && !fileType.startsWith(FILE_TYPE + " ")) {
      file =
          Detection.unread(
              Detection.Kind.OTHER_KIND,
              "a file of type " + MaskedLine.quote(fileType) + ", not a card dump");
    } else if (!isStartOf("Mifare Classic", device)) {
      file =
          Detection.unread(
              Detection.Kind.OTHER_KIND,
              "a Flipper file of device type "
                  + MaskedLine.quote(device)
                  + ", not a MIFARE Classic");
    }
    return Optional.of(new Claim(strength, lines, file));
  }

  private static String fieldOf(SourceText text, String name) {
    int number = text.find(line -> line.contains(":") && nameIn(line).equals(name));
    return number == 0 ? "" : plain(BlockTable.withoutComment(text.line(number).split(":", 2)[1]));
  }

  private static String nameIn(String line) {
    return plain(line.split(":", 2)[0]).toLowerCase(Locale.ROOT);
  }

  private static String plain(String words) {
    return SPACES.matcher(words.strip()).replaceAll(" ");
  }

  private static Dump read(SourceText text, int first) throws InputException {
    Map<String, Line> lines = new LinkedHashMap<>();
    for (int number = first; number <= text.lineCount(); number++) {
      collect(text, number, lines);
    }
    CardType type = typeOf(lines);
    BlockTable table = new BlockTable(text);
    Map<Integer, Line> withLostDigits = new TreeMap<>();
    for (Map.Entry<String, Line> entry : lines.entrySet()) {
      Matcher name = BLOCK.matcher(entry.getKey());
      if (name.matches()) {
        int block = Integer.parseInt(name.group(1));
        Location at = entry.getValue().at();
        if (block >= type.blocks()) {
          throw Unreadable.at(
              at,
              "block " + block + " is beyond the " + type.title() + " that the header names",
              "correct `Mifare Classic type`");
        }
        table.put(block, withKnownKeysOnly(block, bytesOf(entry.getValue()), lines), at);
        if (LONE_DIGIT.matcher(entry.getValue().value()).find()) {
          withLostDigits.put(block, entry.getValue());
        }
      }
    }
    Dump dump = table.atLeast(type, Format.FLIPPER, headerOf(lines));
    for (Map.Entry<Integer, Line> row : withLostDigits.entrySet()) {
      requireNoNeededDigitLost(dump.card(), row.getKey(), row.getValue());
    }
    if (table.size() < type.blocks()) {
      throw Unreadable.damaged(
          Words.count(table.size(), "block")
              + " of the "
              + type.blocks()
              + " that a "
              + type.title()
              + " has, so the file is cut short or damaged; write ?? for bytes that are unknown");
    }
    return dump;
  }

  private static void collect(SourceText text, int number, Map<String, Line> lines)
      throws InputException {
    String line = text.line(number);
    int colon = line.indexOf(':');
    String name = nameIn(line);
    if (colon < 0 || !(HEADER_FIELDS.contains(name) || BLOCK.matcher(name).matches())) {
      if (name.startsWith("block ")
          || (colon < 0 && RowText.isLikeRow(BlockTable.withoutComment(line)))) {
        throw Unreadable.at(
            text.locate(number), "a damaged block line", "write it like `Block 4: 00 11 …`");
      }
      return;
    }
    String rest = line.substring(colon + 1).stripLeading();
    Location at = Location.inText(number, line.length() - rest.length() + 1, rest.length());
    if (lines.size() > Limits.VALUES
        || lines.put(name, new Line(plain(BlockTable.withoutComment(rest)), at)) != null) {
      throw Unreadable.at(
          text.locate(number),
          "`" + name + "` is given twice, or there are too many blocks",
          "keep one dump to a file");
    }
  }

  private static String valueOf(Map<String, Line> lines, String name) {
    Line line = lines.get(name);
    return line == null ? "" : line.value();
  }

  private static CardType typeOf(Map<String, Line> lines) throws InputException {
    if (valueOf(lines, "filetype").startsWith(FILE_TYPE + " ")) {
      throw Unreadable.damaged("a Flipper file whose line ends are lost; copy it again");
    }

    Line size = lines.getOrDefault("mifare classic type", new Line("", Location.NOWHERE));
    return Spelling.find(size.value(), List.of(CardType.values()))
        .orElseThrow(
            () ->
                Unreadable.at(
                    size.at(),
                    "`Mifare Classic type` is missing or unknown",
                    "it is MINI, 1K or 4K"));
  }

  // The file may be cut amid the line.
  private static boolean isStartOf(String whole, String typed) {
    return whole.regionMatches(true, 0, typed, 0, typed.length());
  }

  private static Bytes bytesOf(Line line) throws InputException {
    return line.value().isEmpty()
        ? Bytes.filled(Geometry.BLOCK_SIZE, Bytes.UNKNOWN)
        : BlockTable.parseBlock(LONE_DIGIT.matcher(line.value()).replaceAll("$1??"), line.at());
  }

  // A byte with one digit is unknown. In some places that would switch off a check without a word.
  private static void requireNoNeededDigitLost(Card card, int block, Line line)
      throws InputException {
    String[] bytes = line.value().split(" ", -1);
    for (int index = 0; index < bytes.length; index++) {
      if (bytes[index].matches("\\p{XDigit}") && isNeeded(card, block, index)) {
        throw Unreadable.at(
            line.at(), "a byte with one digit", "write both digits, or ?? if it is unknown");
      }
    }
  }

  private static boolean isNeeded(Card card, int block, int index) {
    if (Geometry.isTrailer(block)) {
      return index >= TrailerField.ACCESS.offset() && index < TrailerField.KEY_B.offset();
    }
    int sector = Geometry.sectorOf(block);
    return block == 0
        ? index <= Identity.BCC_OFFSET
        : Mad.of(card).filter(mad -> mad.liesIn(sector)).isPresent();
  }

  // Data format 1 writes zeros for what it did not read, and lists the keys that it knows.
  private static Bytes withKnownKeysOnly(int block, Bytes bytes, Map<String, Line> lines)
      throws InputException {
    if (!valueOf(lines, "data format version").equals("1")) {
      return bytes;
    }
    Bytes known = bytes;
    int unknownKeys = 0;
    for (KeyType key : KeyType.values()) {
      Line map = lines.get(key == KeyType.A ? "key a map" : "key b map");
      if (map != null && !hasBit(map, Geometry.sectorOf(block))) {
        unknownKeys++;
        known =
            Geometry.isTrailer(block)
                ? known.with(TrailerField.of(key).offset(), Key.of(-1).bytes())
                : known;
      }
    }
    return unknownKeys == 2 && bytes.isAll(0)
        ? Bytes.filled(Geometry.BLOCK_SIZE, Bytes.UNKNOWN)
        : known;
  }

  private static boolean hasBit(Line map, int sector) throws InputException {
    String digits = map.value().replace(" ", "");
    if (!digits.matches("\\p{XDigit}{1,16}")) {
      throw Unreadable.at(map.at(), "a damaged key map", "it has 16 hex digits");
    }
    return sector / 4 < digits.length()
        && (Hex.digit(digits.charAt(digits.length() - 1 - sector / 4)) >> sector % 4 & 1) != 0;
  }

  private static Header headerOf(Map<String, Line> lines) {
    boolean lowByteFirst = valueOf(lines, "version").matches("[12]");
    return HeaderText.parse(
        valueOf(lines, "uid"), valueOf(lines, "sak"), valueOf(lines, "atqa"), lowByteFirst);
  }
}
