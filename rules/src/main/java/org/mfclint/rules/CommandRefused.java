package org.mfclint.rules;

public final class CommandRefused extends CommandRule {
  /** For the service loader. */
  public CommandRefused() {
    super("command-refused", "The card will refuse a command of the script", false);
  }
}
