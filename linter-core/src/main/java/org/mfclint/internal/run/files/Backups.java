package org.mfclint.internal.run.files;

import java.util.Optional;

/**
 * The names under which {@code fix} keeps a file as it was: {@code a.mfd.orig}, then {@code
 * a.mfd.orig.2}.
 */
public final class Backups {
  private static final String EXTENSION = ".orig";

  private Backups() {}

  /** What is added to a file's name for its backup with this number, counted from 1. */
  public static String suffix(int number) {
    return EXTENSION + (number == 1 ? "" : "." + number);
  }

  /** The name of the file that a backup with this name was made of. */
  static Optional<String> originalOf(String name) {
    int end = name.lastIndexOf(EXTENSION);
    return end > 0 && name.substring(end + EXTENSION.length()).matches("(\\.\\d+)?")
        ? Optional.of(name.substring(0, end))
        : Optional.empty();
  }
}
