package org.mfclint.internal.read.detect;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mfclint.internal.text.Encoding;

/**
 * One quick pass that spares the readers most of a folder. Every file that they would take has one
 * of a few words, or a long run of digits.
 */
public final class Clues {
  /** What a file without clues is. */
  public static final Detection NONE =
      Detection.unread(Detection.Kind.UNRELATED, "no sign of a card, a design or a script in it");

  // Parts of the formats' marks, of a design's fields and of commands, with 64 letters at most.
  private static final List<String> WORDS =
      List.of(
          "sector", "eya:", "eyb:", "card:", "mfc", "agid", "yml", "yaml", "hf ", "wrbl", "nfc ",
          "mark3", "atqa", "-gui", "0000:", "\u001B[");
  private static final int LEAST_DIGITS = 20;
  private static final int LEAST_BASE64 = 60;

  // Tables by character, since branches would make this pass several times as slow as reading.
  private static final long[] PLACES_IN_WORDS = new long[256];
  private static final int[] IS_DIGIT = tableOf("[\\p{XDigit}]");
  private static final int[] KEEPS_DIGITS = tableOf("[-\\p{XDigit}\\s\\xA0\\xC2,:;*?xX]");
  private static final int[] IS_BASE64 = tableOf("[A-Za-z0-9+/]");

  // The words are sought all at once by "shift-and", in which each letter of each word has a bit.
  private static final long FIRST_LETTERS;
  private static final long LAST_LETTERS;

  static {
    long first = 0;
    long last = 0;
    long bit = 1;
    for (String word : WORDS) {
      first |= bit;
      last |= bit << (word.length() - 1);
      for (int index = 0; index < word.length(); index++) {
        char letter = word.charAt(index);
        PLACES_IN_WORDS[letter] |= bit;
        PLACES_IN_WORDS[letter == ' ' ? '\t' : Character.toUpperCase(letter)] |= bit;
        bit <<= 1;
      }
    }
    FIRST_LETTERS = first;
    LAST_LETTERS = last;
  }

  private Clues() {}

  private static int[] tableOf(String characters) {
    Pattern set = Pattern.compile(characters);
    return IntStream.range(0, 256)
        .map(c -> set.matcher(String.valueOf((char) c)).matches() ? 1 : 0)
        .toArray();
  }

  /** False only for a file that is no dump, design or script in any layout of text. */
  public static boolean areIn(byte[] file) {
    long[] placesInWords = PLACES_IN_WORDS;
    int[] isDigit = IS_DIGIT;
    int[] keepsDigits = KEEPS_DIGITS;
    int[] isBase64 = IS_BASE64;
    long first = FIRST_LETTERS;
    long last = LAST_LETTERS;
    long matched = 0;
    int digits = 0;
    int base64 = 0;
    for (byte signed : file) {
      int c = signed & 0xFF;
      matched = (matched << 1 | first) & placesInWords[c];
      digits = digits * keepsDigits[c] + isDigit[c];
      base64 = (base64 + 1) * isBase64[c];
      if ((matched & last) != 0 || digits >= LEAST_DIGITS || base64 >= LEAST_BASE64) {
        return true;
      }
    }
    return Encoding.of(file) != Encoding.UTF_8;
  }
}
