package org.mfclint.internal.read.tree;

import java.util.Arrays;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.internal.secrets.KeyMask;
import org.mfclint.internal.secrets.MaskedLine;
import org.mfclint.internal.secrets.TrailerShape;
import org.mfclint.internal.text.Hex;

/**
 * Marks what may be shown of a line of a design or a configuration. It goes by the fields in the
 * line alone, since the file may be one that cannot be parsed.
 */
public final class YamlMarks {
  /** What is known of the data blocks in the file. */
  public enum Data {
    /** The file could not be read. */
    UNKNOWN,
    WITHOUT_KEYS,
    /** A key stands in one, where it may be spelt as text or as a value. */
    WITH_KEY
  }

  private static final String NAME = "[\"']?([\\w-]+|key [ABab])[\"']?\\s*[:=]";
  private static final Pattern FIELD = Pattern.compile(NAME + "[\\s\"'\\[]*");
  private static final Pattern END_OF_VALUE =
      Pattern.compile("[\\s\"'\\]]*(?:$|[#{}]|,\\s*[\"']?[a-zA-Z]*[g-zG-Z][\\w-]*[\"']?\\s*:)");
  private static final String RANGES =
      "\\d\\d?\\d?(?:-\\d\\d?\\d?)?+(?:, ?\\d\\d?\\d?(?:-\\d\\d?\\d?)?+)*+";
  private static final Pattern NUMBERED_ENTRY =
      Pattern.compile("(?:^|\\{|},)\\s*[\"']?" + RANGES + "(?=[\"']?:(?:\\s|$))");
  private static final Pattern KEY_BY_NAME =
      Pattern.compile("(\\$.*|[*&][\\w-]+|[A-Za-z ]*[G-Zg-z][A-Za-z" + " ]*[G-Zg-z][A-Za-z ]*)");
  private static final Set<String> NUMBERS =
      Set.of("access", "value", "address", "aid", "uid", "blocks", "sectors");
  private static final Pattern CONDITIONS =
      Pattern.compile("(?:data|trailer)(?:[01][01][01][\"', ]*){1,4}");
  private static final Set<String> CONTENTS = Set.of("text", "uri", "value");
  private static final int LONGEST_NUMBER = 10;
  private static final int BLOCK_DIGITS = 2 * Geometry.BLOCK_SIZE;

  private YamlMarks() {}

  /** The line as it may be shown. */
  public static String masked(String typed, Data data) {
    MaskedLine line = new MaskedLine(typed);
    for (Matcher entry = NUMBERED_ENTRY.matcher(typed); entry.find(); ) {
      line.show(entry.start(), entry.end());
    }
    Matcher field = FIELD.matcher(typed);
    Matcher end = END_OF_VALUE.matcher(typed);
    for (int from = 0; field.find(from) && end.find(field.end()); from = end.start()) {
      mark(line, field.group(1), field.end(), end.start(), data);
    }
    return line.toString();
  }

  private static void mark(MaskedLine line, String name, int from, int to, Data data) {
    String typed = line.typed();
    String value = typed.substring(from, to);
    int[] digits =
        IntStream.range(from, to)
            .filter(
                at ->
                    (Hex.digit(typed.charAt(at)) >= 0 || typed.charAt(at) == '?')
                        && !typed.regionMatches(true, at, "0x", 0, 2))
            .toArray();
    boolean isBlocks =
        digits.length > 0 && digits.length % BLOCK_DIGITS == 0 && Hex.digitsOf(value).isPresent();
    if (name.matches("(?i)key[ _-]?[ab]") && !KEY_BY_NAME.matcher(value).matches()) {
      line.hide(from, to);
    } else if (data == Data.WITH_KEY && CONTENTS.contains(name)) {
      line.hide(from, to);
    } else if (isBlocks && (name.equals("trailer") || name.equals("hex"))) {
      for (int block = 0; block < digits.length; block += BLOCK_DIGITS) {
        markBlock(
            line,
            Arrays.copyOfRange(digits, block, block + BLOCK_DIGITS),
            name.equals("hex") && data == Data.WITHOUT_KEYS);
      }
    } else if (CONDITIONS.matcher(name + value).matches()) {
      line.show(from, to);
    } else if (NUMBERS.contains(name)
        && (digits.length <= LONGEST_NUMBER || (name.endsWith("s") && value.matches(RANGES)))) {
      line.show(from, to);
    }
  }

  private static void markBlock(MaskedLine line, int[] digits, boolean mayBeData) {
    Bytes block =
        Bytes.ofDigits(
            IntStream.of(digits)
                .mapToObj(at -> line.typed().substring(at, at + 1))
                .collect(Collectors.joining()));
    String shown = "*".repeat(BLOCK_DIGITS);
    if (mayBeData && !TrailerShape.fits(block)) {
      shown = block.hex();
    } else if (TrailerShape.hasAccessInPlace(block)) {
      shown = KeyMask.HIDE.trailer(block);
    }
    for (int index = 0; index < BLOCK_DIGITS; index++) {
      if (shown.charAt(index) == '*') {
        line.hide(digits[index], digits[index] + 1);
      } else {
        line.show(digits[index], digits[index] + 1);
      }
    }
  }
}
