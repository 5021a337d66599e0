package org.mfclint.internal.model.content;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mfclint.card.Bytes;
import org.mfclint.card.Key;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.text.Hex;

/**
 * Stars out whatever might be a key in a user's text. It works on the characters alone, because the
 * line may be one that could not be parsed. Columns stay where they are.
 *
 * <p>What is plainly harmless in its place is set aside first. In the rest, any six hex digits in a
 * row are hidden, whatever punctuation or single wrong letter stands between them.
 */
public final class Redaction {
  private static final Pattern WORD = Pattern.compile("[A-Za-z0-9?]+");
  private static final Pattern KEY_FIELD =
      Pattern.compile(
          "(?i)key["
              + " _-]?[ab][\"']?\\s*[:=]\\s*(?:\\{\\s*data\\s*:)?([^#}]*?)(?=,\\s*[\"']?[a-z]+[\"']?\\s*:|[#}]|$)");
  private static final Pattern NO_SECRET =
      Pattern.compile(
          "[\"']?(\\$\\{?\\w*|[*&][\\w-]+|[A-Za-z ]*[G-Zg-z][A-Za-z ]*[G-Zg-z][A-Za-z ]*)[\"']?");

  private static final String NAME = "[\"']?\\s*:\\s*[\"'\\[]*";
  private static final String END =
      "(?=[\"'\\]]*\\s*(?:$|#|[}\\]]|,\\s*[\"']?[a-zA-Z]*[g-zG-Z][a-zA-Z]*[\"']?\\s*:))";
  private static final String NUMBER = "\\d\\d?\\d?";
  private static final String RANGES =
      NUMBER + "(?:-" + NUMBER + ")?+(?:, ?" + NUMBER + "(?:-" + NUMBER + ")?+)*+";
  private static final String BYTE = "(?:0[xX])?[\\p{XDigit}?][\\p{XDigit}?]";
  private static final Pattern HARMLESS =
      Pattern.compile(
          String.join(
              "|",
              "\\baccess" + NAME + BYTE + "(?:[ :-]?" + BYTE + "){1,4}" + END,
              "\\b(?:data|trailer)" + NAME + "[01]{3}(?:[\"']?,\\s*[\"']?[01][01][01]){0,3}\\b",
              "\\b(?:value|address)" + NAME + "-?\\d{1,10}" + END,
              "\\b(?:blocks|sectors)" + NAME + RANGES + END,
              "^\\s*[\"']?" + RANGES + "(?=[\"']?:(?:\\s|$))",
              "\\b(?:data|read|card|ndef|aid|can|and|bad-bcc|mad-crc|dead-block)\\b",
              "(?i:\\bkey[ _-]?[ab]\\b)"));
  private static final Pattern CONTENTS = Pattern.compile("\\b(?:text|uri|value)\\s*:([^}]*)");

  private static final int KEY_DIGITS = 12;
  private static final int BLOCK_DIGITS = 32;
  private static final int MOST_OF_KEY = 10;
  private static final int LONGEST_QUOTE = 40;

  private final String line;
  private final char[] shown;
  private final boolean showsData;

  // The digits of the run of hex that is being read, by their places in the line.
  private final List<Integer> run = new ArrayList<>();
  private boolean runIsProse = true;
  private String field = "";

  private Redaction(String line, boolean showsData) {
    this.line = line;
    this.shown = line.toCharArray();
    this.showsData = showsData;
  }

  /** The line, with stars for whatever might be a key. */
  public static String of(String line) {
    return new Redaction(line, false).apply();
  }

  /** For a design that was read whole, and has no key in its data blocks. */
  public static String sparingData(String line) {
    return new Redaction(line, true).apply();
  }

  /** For a design that has a key in its data, where it may be spelt as text or as a value. */
  public static String hidingContents(String line) {
    Redaction redaction = new Redaction(line, false);
    for (Matcher contents = CONTENTS.matcher(line); contents.find(); ) {
      redaction.hideWords(contents.start(1), contents.end(1));
    }
    return redaction.apply();
  }

  /** A user's word as it goes into a message: masked, cut short and in backquotes. */
  public static String quote(String typed) {
    String masked = of(typed.substring(0, Math.min(typed.length(), 4 * LONGEST_QUOTE)));
    return "`"
        + (masked.length() > LONGEST_QUOTE ? masked.substring(0, LONGEST_QUOTE) + "…" : masked)
        + "`";
  }

  private String apply() {
    // A key field hides its value even when that is too short, or not hex at all.
    for (Matcher key = KEY_FIELD.matcher(line); key.find(); ) {
      String value = key.group(1).strip();
      if (!NO_SECRET.matcher(value).matches() && !isWellKnown(value.replaceAll("[\"']", ""))) {
        hideWords(key.start(1), key.end(1));
      }
    }
    BitSet harmless = new BitSet();
    for (Matcher found = HARMLESS.matcher(line); found.find(); ) {
      harmless.set(found.start(), found.end());
    }
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      if (harmless.get(word.start()) || !addToRun(word.start(), word.end())) {
        endRun();
        field = word.group();
      }
    }
    endRun();
    return new String(shown);
  }

  private void hideWords(int from, int to) {
    for (int i = from; i < to; i++) {
      shown[i] = Character.isLetterOrDigit(shown[i]) ? '*' : shown[i];
    }
  }

  /** Says whether the word may be part of a key, typing errors and all. */
  private boolean addToRun(int wordStart, int end) {
    String word = line.substring(wordStart, end);
    boolean hasNumber = word.chars().anyMatch(Character::isDigit);
    int start =
        wordStart
            + (word.matches("0?[xX].+|.[xX]\\p{XDigit}\\p{XDigit}")
                ? word.toLowerCase(Locale.ROOT).indexOf('x') + 1
                : 0);
    int last = end - (word.matches(".*\\p{XDigit}\\p{XDigit}[hH]") ? 1 : 0);
    long wrong =
        line.substring(start, last)
            .chars()
            .filter(
                c -> Hex.digit((char) c) < 0 && c != '?' && !(hasNumber && "xXh".indexOf(c) >= 0))
            .count();
    if (word.equals("hex")
        || (wrong > 1
            && !word.matches(".*\\p{XDigit}{6}.*")
            && !(hasNumber && wrong * 3 <= word.length()))) {
      return false;
    }
    if (word.length() == 1 && wrong == 1) {
      return true;
    }
    // Words such as "has been added" are nearly hex too.
    runIsProse &=
        !hasNumber
            && word.matches("[A-Za-z][a-z]*")
            && (wrong > 0
                || (word.length() != 2 && word.length() < KeyMask.SHORTEST_PIECE)
                || word.equals("be"));
    IntStream.range(start, last).forEach(run::add);
    return true;
  }

  private void endRun() {
    StringBuilder digits = new StringBuilder();
    run.forEach(position -> digits.append(line.charAt(position)));
    long count = digits.chars().filter(c -> Hex.digit((char) c) >= 0).count();
    if (count >= (runIsProse ? MOST_OF_KEY : KeyMask.SHORTEST_PIECE)
        && !isWellKnown(digits.toString())) {
      hide(digits.toString());
    }
    run.clear();
    runIsProse = true;
  }

  private void hide(String digits) {
    boolean isData = field.equals("hex") && showsData;
    boolean isBlocks =
        run.size() % BLOCK_DIGITS == 0
            && (field.equals("hex") || field.equals("trailer"))
            && digits.matches("[\\p{XDigit}?]*");
    for (int from = 0; from < run.size(); from += BLOCK_DIGITS) {
      String masked = "*".repeat(Math.min(BLOCK_DIGITS, run.size() - from));
      if (isBlocks) {
        Bytes block = Bytes.ofDigits(digits.substring(from, from + BLOCK_DIGITS));
        // Where the access bits are not valid, a part of a key may have moved into their place.
        masked =
            TrailerField.bitsIn(block).isPresent()
                ? KeyMask.HIDE.trailer(block)
                : isData ? block.hex() : masked;
      }
      for (int i = 0; i < masked.length(); i++) {
        shown[run.get(from + i)] = masked.charAt(i) == '*' ? '*' : shown[run.get(from + i)];
      }
    }
  }

  private static boolean isWellKnown(String typed) {
    return Hex.digitsOf(typed)
        .filter(digits -> digits.length() == KEY_DIGITS)
        .filter(digits -> Key.of(Bytes.ofDigits(digits).number(0, 6)).isWellKnown())
        .isPresent();
  }
}
