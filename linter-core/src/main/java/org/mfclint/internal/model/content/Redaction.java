package org.mfclint.internal.model.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mfclint.card.Bytes;
import org.mfclint.card.Key;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.model.Limits;
import org.mfclint.internal.text.Hex;

/**
 * Stars out whatever might be a key in a user's text. It works on the characters alone, because the
 * line may be one that could not be parsed. Columns stay where they are.
 */
public final class Redaction {
  private static final Pattern WORD = Pattern.compile("[A-Za-z0-9?_]+");
  private static final Pattern KEY_FIELD =
      Pattern.compile(
          "(?i)key["
              + " _-]?[ab][\"']?\\s*[:=]\\s*(?:\\{\\s*data\\s*:)?([^#}]*?)(?=,\\s*[\"']?[a-z]+[\"']?\\s*:|[#}]|$)");
  private static final Pattern NO_SECRET =
      Pattern.compile("[\"']?(\\$\\{?\\w*|diversified|\\*[\\w-]+)[\"']?");
  // The rest of a key that was folded over two lines.
  private static final Pattern CONTINUATION = Pattern.compile("\\s[\\s\"'\\p{XDigit}xX:-]*(?<!:)");
  private static final Pattern RANGES =
      Pattern.compile("\\d{1,3}(-\\d{1,3})?+(, ?\\d\\d?\\d?(-\\d\\d?\\d?)?+){1,40}+");
  private static final int KEY_DIGITS = 12;
  private static final int BLOCK_DIGITS = 32;
  private static final int LONGEST_QUOTE = 40;

  private final String line;
  private final char[] shown;
  private final boolean showsData;

  private Redaction(String line, boolean showsData) {
    this.line = line;
    this.shown = line.toCharArray();
    this.showsData = showsData;
  }

  /** The line, with stars for whatever might be a key. */
  public static String of(String line) {
    return new Redaction(line, false).apply();
  }

  /** For a design that was read whole, in which {@code hex} is known to lie in data blocks. */
  public static String sparingData(String line) {
    return new Redaction(line, true).apply();
  }

  private String apply() {
    maskKeyFields();
    maskRunsOfHex();
    return new String(shown);
  }

  /** A user's word as it goes into a message: masked, cut short and in backquotes. */
  public static String quote(String typed) {
    String masked = of(typed.substring(0, Math.min(typed.length(), Limits.YAML_LINE)));
    return "`"
        + (masked.length() > LONGEST_QUOTE ? masked.substring(0, LONGEST_QUOTE) + "…" : masked)
        + "`";
  }

  // A key field hides its value even when that is too short, or not hex at all.
  private void maskKeyFields() {
    Matcher field = KEY_FIELD.matcher(line);
    while (field.find()) {
      String value = field.group(1).strip();
      if (!NO_SECRET.matcher(value).matches() && !isWellKnown(value.replaceAll("[\"']", ""))) {
        for (int i = field.start(1); i < field.end(1); i++) {
          shown[i] = Character.isLetterOrDigit(shown[i]) ? '*' : shown[i];
        }
      }
    }
  }

  private void maskRunsOfHex() {
    List<Integer> run = new ArrayList<>();
    String field = "";
    int previousEnd = 0;
    Matcher word = WORD.matcher(line);
    while (word.find()) {
      int start =
          word.start()
              + (word.group().matches("0?[xX]\\p{XDigit}+")
                  ? word.group().toLowerCase(Locale.ROOT).indexOf('x') + 1
                  : 0);
      int end = word.end() - (word.group().matches("\\p{XDigit}{2}[hH]") ? 1 : 0);
      boolean hex = looksLikeHex(line.substring(start, end), !run.isEmpty());
      if (!hex || !joinsBytes(line.substring(previousEnd, word.start()))) {
        mask(run, field);
        run.clear();
      }
      if (hex) {
        IntStream.range(start, end).forEach(run::add);
      } else {
        field = word.group();
      }
      previousEnd = word.end();
    }
    mask(run, field);
  }

  private static boolean joinsBytes(String gap) {
    return gap.matches("[^{}#]*");
  }

  // A key with a slip of the finger in it is still a key.
  private static boolean looksLikeHex(String word, boolean followsHex) {
    long slips = word.chars().filter(c -> Hex.digit((char) c) < 0 && c != '?').count();
    return slips == 0
        || (followsHex && word.length() == 2 && slips == 1)
        || (word.length() >= 8 && slips * 3 <= word.length() && word.matches(".*\\d.*"));
  }

  private void mask(List<Integer> run, String field) {
    StringBuilder digits = new StringBuilder();
    run.forEach(position -> digits.append(line.charAt(position)));
    if (run.size() < (field.isEmpty() && CONTINUATION.matcher(line).matches() ? 4 : 8)
        || isWellKnown(digits.toString())
        || isPlainNumbers(run, digits.toString(), field)) {
      return;
    }
    boolean isData = field.equals("hex");
    boolean isBlocks = run.size() % BLOCK_DIGITS == 0 && (isData || field.equals("trailer"));
    for (int from = 0; from < run.size(); from += BLOCK_DIGITS) {
      String masked = "*".repeat(Math.min(BLOCK_DIGITS, run.size() - from));
      if (isBlocks) {
        Bytes block = Bytes.ofDigits(digits.substring(from, from + BLOCK_DIGITS));
        boolean hasBits = TrailerField.bitsIn(block).isPresent();
        masked = isData && showsData && !hasBits ? block.hex() : KeyMask.HIDE.trailer(block);
      }
      for (int i = 0; i < masked.length(); i++) {
        if (masked.charAt(i) == '*') {
          shown[run.get(from + i)] = '*';
        }
      }
    }
  }

  // Access bytes, conditions, amounts and ranges of sectors are what the reader needs to see.
  private boolean isPlainNumbers(List<Integer> run, String digits, String field) {
    String typed = line.substring(run.get(0), run.get(run.size() - 1) + 1);
    boolean decimal = digits.matches("\\d+");
    return (typed.contains("-") && RANGES.matcher(typed).matches())
        || (digits.length() < KEY_DIGITS - 1
            && (decimal || field.equals("access"))
            && !CONTINUATION.matcher(line).matches());
  }

  private static boolean isWellKnown(String typed) {
    return Hex.digitsOf(typed)
        .filter(digits -> digits.length() == KEY_DIGITS)
        .filter(digits -> Key.of(Bytes.ofDigits(digits).number(0, 6)).isWellKnown())
        .isPresent();
  }
}
