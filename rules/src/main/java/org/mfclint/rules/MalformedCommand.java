package org.mfclint.rules;

import org.mfclint.internal.model.ScriptedCard;

public final class MalformedCommand extends CommandRule {
  /** For the service loader. */
  public MalformedCommand() {
    super(
        "malformed-command",
        "A command of the script has a wrong length or shape",
        ScriptedCard.Fault.Kind.MALFORMED);
  }
}
