package org.mfclint.source;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;

/** Puts a failed file operation in a user's words. */
public final class FileFault {
  private FileFault() {}

  public static String describe(IOException fault) {
    if (fault instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (fault instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason =
        fault instanceof FileSystemException named ? named.getReason() : fault.getMessage();
    return reason == null || reason.isEmpty()
        ? "input/output error"
        : Character.toLowerCase(reason.charAt(0)) + reason.substring(1);
  }
}
