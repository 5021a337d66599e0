package org.mfclint.internal.run.request;

/** A command cannot go on, for a reason that its message gives the user. */
public final class CommandError extends Exception {
  private static final long serialVersionUID = 1L;

  /** For this reason. */
  public CommandError(String message) {
    super(message, null, false, false);
  }

  /** For a reason that rests on another fault. */
  public CommandError(String message, Throwable cause) {
    super(message, cause, false, false);
  }
}
