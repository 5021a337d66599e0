package org.mfclint.internal.render;

import org.mfclint.lint.Level;

/** Colours for a terminal, or none. */
public enum Palette {
  PLAIN,
  ANSI;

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
    return this == PLAIN || text.isBlank() ? text : "\u001B[" + code + "m" + text + "\u001B[0m";
  }
}
