package org.mfclint.internal.read;

import java.util.regex.Pattern;
import org.mfclint.internal.text.SourceText;

/** Recognises what mfclint itself has written, which may quote cards without being one. */
public final class OwnOutput {
  /** How each of {@code plan}'s scripts starts. */
  public static final String SCRIPT_MARK = "# Written by mfclint.";

  private static final int HEAD = 2000;
  private static final Pattern START =
      Pattern.compile(
          String.join(
              "|",
              "\\{\n  \"version\": 1,\n  \"(files|possible|changes|steps|access|rules)\"",
              "(?s:\\{\n  \"\\$schema\".*\"name\": \"mfclint\")",
              "\\[\n? *\\{\n +\"description\": .*\n +\"check_name\"",
              "(?s:<!DOCTYPE html>.*<title>[^<]*mfclint report)",
              "<\\?xml.*\n<testsuites name=\"mfclint\"",
              "# Rules\n\n`mfclint|# [a-z-]+\n\nLevel: |rule +P I F",
              "(skipped: .*\n\n)*.*\n.*; rights on chip ",
              "(.*\n\n)?.*\n\n +cond read  write|(.*\n\n)?[0-9A-F*? ]+  INVALID\n"));
  private static final Pattern END =
      Pattern.compile(
          "[\\d,]+ ((card|script|trailer)[\\w ,]* checked|writes?, |changes?$)|no changes$|nothing"
              + " to write|impossible: \\d");

  private OwnOutput() {}

  /** Whether the text starts as a report does, which is all to go by if it is very long. */
  public static boolean isStartOfReport(SourceText text) {
    return START.matcher(text.head(HEAD)).lookingAt()
        || text.line(1).matches("((error|warning|note)\\[|skipped: |::(error|warning|notice) ).*");
  }

  /** Whether the text is the output of one of the commands, other than a card or a script. */
  public static boolean isReport(SourceText text) {
    int last = text.lineCount();
    while (last > 1 && text.line(last).isEmpty()) {
      last--;
    }
    // A long summary takes two lines.
    return END.matcher(text.line(last)).lookingAt()
        || (last > 1 && END.matcher(text.line(last - 1)).lookingAt())
        || START.matcher(text.head(HEAD)).lookingAt();
  }
}
