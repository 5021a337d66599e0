package org.mfclint.internal.model.content;

import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.mfclint.source.Location;

/**
 * Stars out a line of a script or a program. A key may be spelt there in any way, so every number
 * and every string is hidden, apart from the places that its reader knows to be harmless.
 */
public final class WriteRedaction {
  private static final Pattern WORD = Pattern.compile("[A-Za-z0-9_]+");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*\"?|'[^']*'?|`[^`]*`?");
  private static final Pattern COMMAND_WORDS =
      Pattern.compile(
          "hf mf \\w+|(?<=\\s)--?[a-z]+(?=\\s)|(?<=\\()\\d\\d?\\d?(?=,)|(?<=--blk"
              + " )\\d\\d?\\d?\\b|(?<=\\[)\\d\\d?(?=])|(?i:\\bF{12}\\b)|(?<=['\"])hex(?=['\"])");

  private WriteRedaction() {}

  /** The line with this number, as it may be shown. */
  public static String of(String line, int number, IntFunction<List<Location>> harmless) {
    BitSet hidden = new BitSet();
    for (Matcher word = WORD.matcher(line); word.find(); ) {
      String typed = word.group();
      int prefix =
          typed.matches("0?[xX]\\p{XDigit}+") ? typed.toLowerCase(Locale.ROOT).indexOf('x') + 1 : 0;
      if (prefix > 0
          || Character.isDigit(typed.charAt(0))
          || typed.matches(
              "\\p{XDigit}{2,}|[A-F]\\p{XDigit}*[^\\p{XDigit}]?\\p{XDigit}+|.*\\p{XDigit}{6}.*")
          || !Redaction.of(typed).equals(typed)) {
        hidden.set(word.start() + prefix, word.end());
      }
    }
    for (Matcher quoted = QUOTED.matcher(line); quoted.find(); ) {
      hidden.set(quoted.start() + 1, quoted.end());
    }
    for (Matcher words = COMMAND_WORDS.matcher(line); words.find(); ) {
      if (Redaction.of(words.group()).equals(words.group())) {
        hidden.clear(words.start(), words.end());
      }
    }
    for (Location place : harmless.apply(number)) {
      if (place.line() == number) {
        hidden.clear(place.column() - 1, place.column() - 1 + place.length());
      }
    }
    char[] shown = line.toCharArray();
    hidden.stream()
        .filter(
            at -> "\"'` \\".indexOf(shown[at]) < 0 && !(at > 0 && line.startsWith("\\x", at - 1)))
        .forEach(at -> shown[at] = '*');
    return new String(shown);
  }
}
