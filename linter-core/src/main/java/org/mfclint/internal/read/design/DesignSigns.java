package org.mfclint.internal.read.design;

import java.util.regex.Pattern;
import org.mfclint.internal.text.SourceText;

/** Tells a design, even a damaged one, from other text. */
public final class DesignSigns {
  // A CI file may have a job named mfclint, but that has no number after it.
  private static final Pattern TOP_FIELD =
      Pattern.compile(
          "(\\{\\s*)?[\"']?([Ss]ectors[\"']?\\s*:|sector:$|mfclint[\"']?\\s*:\\s*[\"']?\\d|card[\"']?\\s*:\\s*[\"']?(?i:mini|[124]k|s[257]0)\\b)");
  private static final Pattern SECTOR_FIELD =
      Pattern.compile(
          "(?<![\\w\"])(key[AB]\\s*:|userByte\\s*:|trailer\\s*:\\s*[\"']?([01]{3}\\b|\\p{XDigit}{32})|ndef\\s*:\\s*\\{|access\\s*:\\s*[\"']?(\\p{XDigit}{2}"
              + " ?\\p{XDigit}{2} ?\\p{XDigit}{2}|\\{\\s*(data|trailer)))");
  private static final Pattern JSON_DESIGN = Pattern.compile("\"sectors\"\\s*:\\s*\\{");

  private DesignSigns() {}

  /** Whether a line starts with a field that only the top of a design has. */
  public static boolean hasTopField(SourceText text) {
    int first = text.find(line -> !line.startsWith("#") && line.contains(":"));
    String margin = " ".repeat(first == 0 ? 0 : text.locate(first).column() - 1);
    for (int number = 1; number <= text.lineCount(); number++) {
      String whole = text.line(number);
      String line = whole.startsWith(margin) ? whole.substring(margin.length()) : whole;
      if (!line.isEmpty()
          && (TOP_FIELD.matcher(line).lookingAt()
              || (line.contains("\"sectors\"") && JSON_DESIGN.matcher(line).find()))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the text has a sector's fields, as a design does whose top is misspelt. */
  public static boolean hasSectorField(SourceText text) {
    return text.find(line -> !line.startsWith("#") && SECTOR_FIELD.matcher(line).find()) > 0;
  }
}
