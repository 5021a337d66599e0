package org.mfclint.internal.read.dump;

import java.util.Arrays;
import java.util.Base64;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.CardType;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;

/** Finds a card's bytes where no reader has taken them, so that they are never passed over. */
public final class StrayRows {
  private static final Pattern WORD = Pattern.compile("[A-Za-z0-9]+");
  private static final Pattern AFTER_OFFSET =
      Pattern.compile("\\s*(?:0x)?\\p{XDigit}{3,16}:?\\s+([^|>]*)");
  private static final Pattern DECIMAL_ROW = Pattern.compile("\\[([\\d\\s,]++)]");
  private static final Pattern BASE64 = Pattern.compile("[A-Za-z0-9+/]{40,}=?=?");
  private static final int BASE64_OF_1K = 1368;
  private static final int LEAST_ROWS = 16;
  private static final int LEAST_TRAILERS = 3;
  private static final int HALF_ROW = 16;
  private static final int MOST_OF_ROW = 28;

  private StrayRows() {}

  /** Whether the text has many rows that end in 16 bytes, and access bits in some of them. */
  public static boolean formCard(SourceText text) {
    int rows = 0;
    int trailers = 0;
    for (int number = 1; number <= text.lineCount(); number++) {
      for (String part : text.line(number).split("[\"'|“”‘’]", -1)) {
        String digits = hexDigitsIn(part);
        if (digits.length() >= BlockTable.BLOCK_DIGITS) {
          Bytes row = Bytes.ofDigits(digits.substring(digits.length() - BlockTable.BLOCK_DIGITS));
          rows++;
          trailers += TrailerField.bitsIn(row).isPresent() ? 1 : 0;
        }
      }
    }
    return areBlocks(rows, trailers)
        || decimalRowsFormCard(text)
        || listsFormCard(text)
        || rowsWithOffsetsFormCard(text)
        || base64FormsCard(text);
  }

  // One checksum in 4,096 has valid access bits, and one block in 16 is a trailer at least.
  private static boolean areBlocks(int rows, int trailers) {
    return rows >= LEAST_ROWS && trailers >= LEAST_TRAILERS && trailers * 64 > rows;
  }

  /** The same for rows of 16 decimal numbers in brackets, on any number of lines. */
  private static boolean decimalRowsFormCard(SourceText text) {
    int rows = 0;
    int trailers = 0;
    for (Matcher row = DECIMAL_ROW.matcher(text.from(1)); row.find(); ) {
      String[] numbers = row.group(1).replaceAll("\\s", "").split(",", -1);
      if (numbers.length == Geometry.BLOCK_SIZE
          && Arrays.stream(numbers).allMatch(number -> number.matches("\\d{1,3}"))) {
        StringBuilder digits = new StringBuilder();
        Arrays.stream(numbers)
            .forEach(number -> digits.append(Hex.of(Integer.parseInt(number) & 0xFF)));
        rows++;
        trailers += TrailerField.bitsIn(Bytes.ofDigits(digits.toString())).isPresent() ? 1 : 0;
      }
    }
    return areBlocks(rows, trailers);
  }

  /** Whether the numbers in lists, decimal or with 0x, are a card's bytes from its first on. */
  private static boolean listsFormCard(SourceText text) {
    StringBuilder digits = new StringBuilder();
    for (int number = 1;
        number <= text.lineCount() && digits.length() < 2 * CardType.CLASSIC_1K.bytes();
        number++) {
      String line = text.line(number);
      for (Matcher word =
              WORD.matcher(line.contains(",") ? line.substring(line.indexOf('[') + 1) : "");
          word.find(); ) {
        String typed = word.group();
        digits.append(
            typed.matches("0x\\p{XDigit}\\p{XDigit}")
                ? typed.substring(2)
                : typed.matches("\\d{1,3}") ? Hex.of(Integer.parseInt(typed) & 0xFF) : "");
      }
    }
    return startsCard(digits);
  }

  /** The same for rows of any width that start with their offset, and may end with text. */
  private static boolean rowsWithOffsetsFormCard(SourceText text) {
    StringBuilder digits = new StringBuilder();
    for (int number = 1;
        number <= text.lineCount() && digits.length() < 2 * CardType.CLASSIC_1K.bytes();
        number++) {
      Matcher row = AFTER_OFFSET.matcher(text.line(number));
      digits.append(row.lookingAt() ? hexDigitsIn(row.group(1).split(" {2}", -1)[0]) : "");
    }
    return startsCard(digits);
  }

  private static boolean base64FormsCard(SourceText text) {
    StringBuilder letters = new StringBuilder();
    for (int number = 1; number <= text.lineCount() && letters.length() < BASE64_OF_1K; number++) {
      String line = text.line(number).strip();
      letters.append(BASE64.matcher(line).matches() ? line.replace("=", "") : "");
    }
    letters.setLength(Math.min(letters.length(), BASE64_OF_1K) / 4 * 4);
    return startsCard(
        new StringBuilder(Bytes.of(Base64.getDecoder().decode(letters.toString())).hex()));
  }

  private static boolean startsCard(StringBuilder digits) {
    return IntStream.range(
                0,
                Math.min(digits.length() / BlockTable.BLOCK_DIGITS, CardType.CLASSIC_1K.blocks()))
            .filter(Geometry::isTrailer)
            .filter(
                block ->
                    TrailerField.bitsIn(
                            Bytes.ofDigits(
                                digits.substring(
                                    block * BlockTable.BLOCK_DIGITS,
                                    (block + 1) * BlockTable.BLOCK_DIGITS)))
                        .isPresent())
            .count()
        >= LEAST_TRAILERS;
  }

  /** Whether the text has enough hex for half a block. */
  static boolean isLikeRow(String text) {
    return hexDigitsIn(text).length() >= HALF_ROW;
  }

  /** Refuses a row that has another after it on its line. A text column is shorter. */
  static void requireNoneAfter(SourceText text, int line, int end) throws InputException {
    if (hexDigitsIn(BlockTable.withoutComment(text.line(line).substring(end))).length()
        >= MOST_OF_ROW) {
      throw Unreadable.at(
          text.locate(line),
          "more bytes than one block on this line",
          "give each block a line of its own");
    }
  }

  /** The digits of the words that are hex and nothing else. */
  private static String hexDigitsIn(String text) {
    StringBuilder digits = new StringBuilder();
    for (Matcher word = WORD.matcher(text); word.find(); ) {
      String body =
          word.group().regionMatches(true, 0, "0x", 0, 2)
              ? word.group().substring(2)
              : word.group();
      digits.append(body.chars().allMatch(c -> Hex.digit((char) c) >= 0) ? body : "");
    }
    return digits.toString();
  }
}
