package org.mfclint.cli;

/** A command cannot go on, for a reason that its message gives the user. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  Refusal(String message) {
    super(message, null, false, false);
  }

  Refusal(String message, Throwable cause) {
    super(message, cause, false, false);
  }
}
