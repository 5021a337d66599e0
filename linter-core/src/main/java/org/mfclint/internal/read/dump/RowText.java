package org.mfclint.internal.read.dump;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;

/** The text of one row of bytes. */
final class RowText {
  private static final Pattern HEX_WORD = Pattern.compile("\\b(?:0[xX])?(\\p{XDigit}{1,4096})\\b");
  private static final Pattern HASHES =
      Pattern.compile("(?<!#)" + "##[ :]? ?".repeat(5) + "##(?!#)");
  private static final int HALF_ROW = 16;
  private static final int MOST_OF_ROW = 28;

  private RowText() {}

  /** The line up to any comment, with question marks for a key that hashes or dots stand for. */
  static String withoutComment(String line) {
    String row = line.replace('•', '?');
    for (Matcher key = HASHES.matcher(row.contains("##") ? row : ""); key.find(); ) {
      row =
          row.substring(0, key.start()) + key.group().replace('#', '?') + row.substring(key.end());
    }
    int comment = row.indexOf('#');
    return comment < 0 ? row : row.substring(0, comment);
  }

  /** Whether the text has enough hex for half a block. */
  static boolean isLikeRow(String text) {
    return hexDigitsIn(text) >= HALF_ROW;
  }

  /** Whether the text has at least as much hex as a trailer without its keys. */
  static boolean hasAccessBytes(String text) {
    return hexDigitsIn(text) >= 2 * TrailerField.ACCESS.length();
  }

  /** Refuses a row that has another after it on its line. A text column is shorter. */
  static void requireNoneAfter(SourceText text, int line, int end) throws InputException {
    if (hexDigitsIn(BlockTable.withoutComment(text.line(line).substring(end))) >= MOST_OF_ROW) {
      throw Unreadable.at(
          text.locate(line),
          "more bytes than one block on this line",
          "give each block a line of its own");
    }
  }

  private static int hexDigitsIn(String text) {
    int digits = 0;
    for (Matcher word = HEX_WORD.matcher(text); word.find(); ) {
      digits += word.group(1).length();
    }
    return digits;
  }
}
