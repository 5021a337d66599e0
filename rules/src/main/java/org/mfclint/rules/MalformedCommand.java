package org.mfclint.rules;

public final class MalformedCommand extends CommandRule {
  /** For the service loader. */
  public MalformedCommand() {
    super("malformed-command", "A command of the script has a wrong length or shape", true);
  }
}
