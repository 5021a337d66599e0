package org.mfclint.internal.read.script;

import java.util.List;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.ScriptCommand;
import org.mfclint.source.InputException;

/** The commands of one tool. An instance reads one script, and may remember earlier lines. */
interface Dialect {
  Format format();

  /** Whether a stripped line plainly is one of this tool's commands for these cards. */
  boolean isCommand(String line);

  /** Whether such a command may change the card. */
  boolean mayChangeCard(String line);

  /**
   * Adds the commands on a line that has no comment. It returns false for a line that is neither a
   * command nor an answer, and refuses a command that may change the card and is not understood.
   */
  boolean read(String line, int number, List<ScriptCommand> commands) throws InputException;
}
