package org.mfclint.cli;

/** A command cannot go on, for a reason that its message gives the user. */
public final class CommandError extends Exception {
  private static final long serialVersionUID = 1L;

  CommandError(String message) {
    super(message, null, false, false);
  }

  CommandError(String message, Throwable cause) {
    super(message, cause, false, false);
  }
}
