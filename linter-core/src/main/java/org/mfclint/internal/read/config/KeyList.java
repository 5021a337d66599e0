package org.mfclint.internal.read.config;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.mfclint.internal.input.Limits;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;

/**
 * Reads a {@code .dic} or {@code .keys} file: 12 hex digits a line, and notes after # or a comma.
 */
public final class KeyList {
  /** Why a list without a key is of no use. */
  public static final String EMPTY = "no keys in it; a key list has 12 hex digits a line";

  private static final int KEY_DIGITS = 12;
  private static final Pattern NOTE = Pattern.compile("#|,\\s*--");
  private static final Pattern LABELLED_KEY = Pattern.compile("[:=]\\s*+\\p{XDigit}{12}$");

  private KeyList() {}

  /** The keys in the text. The numbers of the lines that hold none are added to the list. */
  public static Set<Long> parse(SourceText text, List<Integer> mistyped) throws InputException {
    Set<Long> keys = new HashSet<>();
    boolean hasTitle = false;
    for (int number = 1; number <= text.lineCount(); number++) {
      String entry = NOTE.split(text.line(number), 2)[0].strip();
      Optional<String> digits =
          entry.length() > Limits.YAML_LINE
              ? Optional.empty()
              : Hex.digitsOf(entry).filter(found -> found.indexOf('?') < 0);
      if (digits.filter(found -> found.length() == KEY_DIGITS).isPresent()) {
        keys.add(Long.parseLong(digits.get(), 16));
      } else if (keys.isEmpty() && digits.isEmpty() && isTitle(entry)) {
        hasTitle = true;
      } else if (!digits.equals(Optional.of(""))) {
        mistyped.add(number);
      }
    }
    if (keys.isEmpty() && (hasTitle || !mistyped.isEmpty())) {
      throw Unreadable.damaged(EMPTY);
    }
    return keys;
  }

  // A mistyped first key must not pass for a title.
  private static boolean isTitle(String line) {
    return line.chars().filter(c -> Hex.digit((char) c) < 0).count() > 2
        && !LABELLED_KEY.matcher(line).find();
  }
}
