package org.mfclint.internal.read.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mfclint.card.Bytes;
import org.mfclint.internal.input.Limits;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Replacement;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** Changes the digits of hex in a line, and keeps its case and whatever stands between them. */
public final class HexEditor {
  private static final Pattern LOWER =
      Pattern.compile("(?:[0-9a-f][0-9a-f][ :]?){5}[0-9a-f]?[a-f]");

  private HexEditor() {}

  /**
   * The changes that turn some bytes into others.
   *
   * @param at the run of hex, in which a dash or a question mark may stand for a digit
   * @param skipped how many bytes of the run come before these
   * @param digits the characters besides hex that count as a digit
   */
  public static List<Replacement> change(
      SourceText text, Location at, int skipped, Bytes from, Bytes to, String digits)
      throws InputException {
    String line = text.line(at.line());
    int end = Math.min(line.length(), at.column() - 1 + at.length());
    int[] columns =
        IntStream.range(at.column() - 1, end)
            .filter(
                i ->
                    (Hex.digit(line.charAt(i)) >= 0 || digits.indexOf(line.charAt(i)) >= 0)
                        && !line.regionMatches(true, i, "0x", 0, 2))
            .toArray();
    if (columns.length < 2 * (skipped + to.length())) {
      throw Unreadable.damaged("line " + at.line() + " does not spell out each of these bytes");
    }
    boolean lower = isLowerCase(text, line.substring(at.column() - 1, end));
    List<Replacement> changes = new ArrayList<>();
    for (int digit = 0; digit < 2 * to.length(); digit++) {
      String wanted = to.hex().substring(digit, digit + 1);
      int column = columns[2 * skipped + digit];
      if (from.at(digit / 2) != to.at(digit / 2)
          && !line.regionMatches(true, column, wanted, 0, 1)) {
        changes.add(
            new Replacement(
                Location.inText(at.line(), column + 1, 1),
                lower ? wanted.toLowerCase(Locale.ROOT) : wanted));
      }
    }
    return changes;
  }

  /** Whether hex is in lower case in this run, or else in the file's other long runs. */
  public static boolean isLowerCase(SourceText text, String run) {
    return run.matches(".*[a-fA-F].*")
        ? !run.matches(".*[A-F].*")
        : LOWER.matcher(text.head(Limits.YAML_LINE)).find();
  }
}
