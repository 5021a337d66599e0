package org.mfclint.internal.render;

import java.util.List;
import org.mfclint.internal.text.Words;
import org.mfclint.lint.Level;

/** How text is dressed for a terminal: with colours or none, and within so many columns. */
public record Palette(boolean coloured, int width) {
  /** Longer lines are hard to read, however wide the terminal is. */
  public static final int WIDEST = 100;

  /** A block's 16 bytes need this much. */
  public static final int NARROWEST = 60;

  /** For files and logs. */
  public static final Palette PLAIN = new Palette(false, WIDEST);

  /** The text in lines that fit, of which all but the first are indented. */
  public String wrap(String text, int indent) {
    String first = Words.wrap(text, width).get(0);
    if (first.length() == text.length()) {
      return text;
    }
    List<String> rest = Words.wrap(text.substring(first.length()).stripLeading(), width - indent);
    return (first + "\n" + String.join("\n", rest)).replace("\n", "\n" + " ".repeat(indent));
  }

  /** For headings. */
  public String bold(String text) {
    return paint("1", text);
  }

  /** For what matters least. */
  public String dim(String text) {
    return paint("2", text);
  }

  /** For errors, and what cannot be undone. */
  public String red(String text) {
    return paint("1;31", text);
  }

  /** For help, and rights that key A has. */
  public String green(String text) {
    return paint("32", text);
  }

  /** For doubts, and rights that only key B has. */
  public String yellow(String text) {
    return paint("33", text);
  }

  /** For access bytes and notes. */
  public String cyan(String text) {
    return paint("36", text);
  }

  /** In the colour of a finding's level. */
  public String level(Level level, String text) {
    return switch (level) {
      case ERROR -> red(text);
      case WARNING -> paint("1;33", text);
      case NOTE -> paint("1;36", text);
    };
  }

  private String paint(String code, String text) {
    return !coloured || text.isBlank() ? text : "\u001B[" + code + "m" + text + "\u001B[0m";
  }
}
