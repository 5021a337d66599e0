package org.mfclint.internal.read;

import java.util.Locale;

/** What a file's name suggests. Extensions lie, so this never chooses the reader. */
public enum FileKind {
  /** Used for card dumps alone. */
  CARD,
  YAML,
  /** Used for card dumps among other things. */
  DATA,
  /** Used for scripts and key lists. */
  SCRIPT,
  /** Source code, which may quote a dump or a design without being one. */
  CODE,
  /** Prose, which may quote one too. */
  DOCUMENT,
  OTHER;

  /** The kind that a file's extension suggests. That of an encrypted file is looked through. */
  public static FileKind of(String name) {
    int dot = name.lastIndexOf('.');
    return switch (name.substring(dot + 1).toLowerCase(Locale.ROOT)) {
      case "mfd", "mfc", "dump", "eml", "mct", "nfc", "shd" -> CARD;
      case "yaml", "yml" -> YAML;
      case "bin", "dmp", "raw", "json", "zip", "rfid" -> DATA;
      case "apdu", "cmd", "dic", "keys" -> SCRIPT;
      case "java",
          "kt",
          "py",
          "js",
          "ts",
          "c",
          "h",
          "cpp",
          "ino",
          "sh",
          "cc",
          "cxx",
          "hpp",
          "pde",
          "cs",
          "kts",
          "mjs",
          "cjs",
          "jsx",
          "tsx",
          "go",
          "rs",
          "swift",
          "dart",
          "rb",
          "php",
          "scala",
          "groovy",
          "m" ->
          CODE;
      case "md", "rst", "adoc", "html", "sarif" -> DOCUMENT;
      case "gpg", "pgp", "age", "enc", "asc" -> dot < 0 ? OTHER : of(name.substring(0, dot));
      case "gz" -> dot >= 0 && of(name.substring(0, dot)) == CARD ? CARD : OTHER;
      default -> OTHER;
    };
  }

  /** Whether files of this kind often hold a card. */
  public boolean mayHoldCard() {
    return this == CARD || this == YAML || this == DATA;
  }

  /** Whether a file of this kind may quote a card without being one. */
  public boolean mayQuoteCard() {
    return this == CODE || this == DOCUMENT;
  }

  /** Whether a file of this kind is someone's work, whatever it holds. */
  public boolean isHandWork() {
    return this == CARD || this == YAML || this == SCRIPT || this == CODE;
  }
}
