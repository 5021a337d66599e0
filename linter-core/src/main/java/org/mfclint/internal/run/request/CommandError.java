package org.mfclint.internal.run.request;

import java.io.IOException;
import org.mfclint.internal.run.files.HostFile;
import org.mfclint.internal.text.FileFault;

/** A command cannot go on, for a reason that its message gives the user. */
public sealed class CommandError extends Exception permits NamedInputException {
  private static final long serialVersionUID = 1L;

  /** For this reason. */
  public CommandError(String message) {
    super(message, null, false, false);
  }

  /** For a reason that rests on another fault. */
  public CommandError(String message, Throwable cause) {
    super(message, cause, false, false);
  }

  /** An output has failed. */
  public static CommandError cannotWrite(HostFile file, IOException cause) {
    return new CommandError(
        "cannot write " + file.name() + ": " + FileFault.describe(cause), cause);
  }
}
