package org.mfclint.internal.read.design;

import java.util.Optional;
import java.util.regex.Pattern;
import org.mfclint.internal.read.dump.Claim;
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

  private static final Pattern SECTORS =
      Pattern.compile("^[^#]*[Ss]ectors[\"']?\\s*:\\s*($|[{&*#])");
  private static final Pattern SECTOR_ENTRY =
      Pattern.compile("\\d\\d?([-,] ?\\d\\d?)*+:\\s*($|[{&*#])");

  private DesignSigns() {}

  /** How sure it is that a text, whose comment lines are blank, is a design. */
  public static Optional<Claim.Strength> strength(SourceText text) {
    if (!text.contains(":")) {
      return Optional.empty();
    }
    boolean top = hasTopField(text);
    boolean fields = hasSectorField(text);
    boolean opensSectors =
        text.find(line -> line.contains("ectors") && SECTORS.matcher(line).find()) > 0;
    boolean entries = text.find(line -> SECTOR_ENTRY.matcher(line).lookingAt()) > 0;
    if ((top && (opensSectors || entries)) || (fields && entries)) {
      return Optional.of(Claim.Strength.MARKED);
    }
    return top || fields ? Optional.of(Claim.Strength.FAINT) : Optional.empty();
  }

  /** Whether a line starts with a field that only the top of a design has. */
  private static boolean hasTopField(SourceText text) {
    int first = text.find(line -> line.contains(":"));
    String margin = " ".repeat(first == 0 ? 0 : text.locate(first).column() - 1);
    for (int number = 1; number <= text.lineCount(); number++) {
      String whole = text.line(number);
      String line = whole.startsWith(margin) ? whole.substring(margin.length()) : whole;
      if (!line.isEmpty()
          && (TOP_FIELD.matcher(line).lookingAt()
              || (line.contains("\"sectors\"")
                  && JSON_DESIGN.matcher(line.split("\\s#", -1)[0]).find()))) {
        return true;
      }
    }
    return false;
  }

  /** Whether the text has a sector's fields, as a design does whose top is misspelt. */
  private static boolean hasSectorField(SourceText text) {
    return text.find(
            line -> line.contains(":") && SECTOR_FIELD.matcher(line.split("#", -1)[0]).find())
        > 0;
  }
}
