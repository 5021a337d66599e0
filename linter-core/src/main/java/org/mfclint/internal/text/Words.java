package org.mfclint.internal.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** English for numbers and lists, the same in every locale. */
public final class Words {
  private static final int MOST_RANGES = 8;
  private static final Pattern THOUSANDS = Pattern.compile("\\d(?=(?:\\d\\d\\d)+$)");
  private static final Pattern TWO_BYTES = Pattern.compile(" \\p{XDigit}{2} \\p{XDigit}{2}\\b");

  private Words() {}

  /** Such as "9,000". */
  public static String number(long value) {
    return THOUSANDS.matcher(Long.toString(value)).replaceAll("$0,");
  }

  /** Such as "1 file" or "2 files". */
  public static String count(long count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Such as "block 4" or "blocks 4–6, 9". */
  public static String numbered(String noun, Collection<Integer> numbers) {
    return noun + (numbers.size() == 1 ? " " : "s ") + ranges(numbers);
  }

  /** As {@link #numbered}, but cut short where the list would fill the line. */
  public static String numberedBriefly(String noun, Collection<Integer> numbers) {
    List<String> runs = runs(numbers, "–");
    return runs.size() <= MOST_RANGES
        ? numbered(noun, numbers)
        : count(numbers.size(), noun) + " (" + String.join(", ", runs.subList(0, 3)) + ", …)";
  }

  /** Such as "4–6, 9". */
  public static String ranges(Collection<Integer> numbers) {
    return String.join(", ", runs(numbers, "–"));
  }

  /** The numbers in order, with each unbroken run as its two ends around the dash. */
  public static List<String> runs(Collection<Integer> numbers, String dash) {
    List<Integer> sorted = new ArrayList<>(new TreeSet<>(numbers));
    List<String> runs = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= sorted.size(); i++) {
      if (i == sorted.size() || sorted.get(i) != sorted.get(i - 1) + 1) {
        runs.add(sorted.get(start) + (i - start > 1 ? dash + sorted.get(i - 1) : ""));
        start = i;
      }
    }
    return runs;
  }

  /** Such as "a, b and c". */
  public static String and(Collection<?> items) {
    return join(items, " and ");
  }

  /** Such as "a, b or c". */
  public static String or(Collection<?> items) {
    return join(items, " or ");
  }

  private static String join(Collection<?> items, String lastSeparator) {
    List<String> texts = items.stream().map(String::valueOf).toList();
    int last = texts.size() - 1;
    return last < 1
        ? String.join("", texts)
        : String.join(", ", texts.subList(0, last)) + lastSeparator + texts.get(last);
  }

  /** Breaks at spaces, though not amid hex bytes. A word longer than the width stays whole. */
  public static List<String> wrap(String text, int width) {
    List<String> lines = new ArrayList<>();
    int start = 0;
    while (text.length() - start > width) {
      int end = text.lastIndexOf(' ', start + width);
      while (end > start + width / 2 && isAmidBytes(text, end)) {
        end -= 3;
      }
      if (end <= start) {
        end = text.indexOf(' ', start + width);
      }
      if (end < 0) {
        break;
      }
      lines.add(text.substring(start, end));
      start = end + 1;
    }
    lines.add(text.substring(start));
    return lines;
  }

  private static boolean isAmidBytes(String text, int space) {
    return space >= 3 && TWO_BYTES.matcher(text).region(space - 3, text.length()).lookingAt();
  }

  /** The text, with spaces after it up to this width. */
  public static String padded(Object text, int width) {
    return text + " ".repeat(Math.max(0, width - text.toString().length()));
  }

  /** The text, with spaces before it up to this width. */
  public static String rightAligned(Object text, int width) {
    return " ".repeat(Math.max(0, width - text.toString().length())) + text;
  }
}
