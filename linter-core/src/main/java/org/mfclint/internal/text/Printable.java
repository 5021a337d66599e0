package org.mfclint.internal.text;

/** Keeps text from a file name, a design or a card from acting on the terminal or the log. */
public final class Printable {
  private Printable() {}

  /** The text on one line, with control and direction characters spelt as escapes. */
  public static String of(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      if (isHarmless(c)) {
        safe.appendCodePoint(c);
      } else {
        int digits = c > 0xFFFF ? 6 : 4;
        safe.append(c < 0x100 ? "\\x" + Hex.of(c) : "\\u" + Hex.of(c, digits));
      }
    }
    return safe.toString();
  }

  private static boolean isHarmless(int c) {
    if (c >= 0x20 && c < 0x7F) {
      return true;
    }
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          false;
      default -> c != 0xFFFE && c != 0xFFFF;
    };
  }
}
