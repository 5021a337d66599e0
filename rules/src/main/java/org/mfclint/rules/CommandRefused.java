package org.mfclint.rules;

import org.mfclint.internal.model.ScriptedCard;

public final class CommandRefused extends CommandRule {
  /** For the service loader. */
  public CommandRefused() {
    super(
        "command-refused",
        "The card will refuse a command of the script",
        ScriptedCard.Fault.Kind.REFUSED);
  }
}
