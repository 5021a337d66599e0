package org.mfclint.internal.read;

import java.util.Locale;

/** What a file's name suggests. Extensions lie, so this never chooses the reader. */
public enum FileKind {
  /** Used for card dumps alone. */
  CARD,
  YAML,
  /** Used for card dumps among other things. */
  DATA,
  /** Prose or code, which may quote a dump or a design without being one. */
  DOCUMENT,
  OTHER;

  /** The kind that a file's extension suggests. */
  public static FileKind of(String name) {
    return switch (name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)) {
      case "mfd", "mfc", "dump", "eml", "mct", "nfc", "shd" -> CARD;
      case "yaml", "yml" -> YAML;
      case "bin", "dmp", "raw", "json" -> DATA;
      case "md",
          "rst",
          "adoc",
          "html",
          "sarif",
          "java",
          "kt",
          "py",
          "js",
          "ts",
          "c",
          "h",
          "cpp",
          "ino",
          "sh" ->
          DOCUMENT;
      default -> OTHER;
    };
  }

  /** Whether files of this kind often hold a card. */
  public boolean mayHoldCard() {
    return this == CARD || this == YAML || this == DATA;
  }
}
