package org.mfclint.internal.text;

import java.io.IOException;

/** Puts a failed file operation in a user's words. */
public final class FileFault {
  /** The reason that every host gives where a path leads to nothing. */
  public static final String MISSING = "no such file or folder";

  private FileFault() {}

  /** The reason, to follow a file's name in a sentence. */
  public static String describe(IOException fault) {
    String reason = fault.getMessage();
    return reason == null || reason.isEmpty()
        ? "input/output error"
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
