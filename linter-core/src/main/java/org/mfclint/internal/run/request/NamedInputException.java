package org.mfclint.internal.run.request;

import org.mfclint.source.InputException;

/** A file that a whole run depends on cannot be read. */
public final class NamedInputException extends CommandError {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final InputException refusal;

  /** The file with this name was refused. */
  public NamedInputException(String file, InputException refusal) {
    super(file + ": " + refusal.getMessage(), refusal);
    this.file = file;
    this.refusal = refusal;
  }

  /** The file's name, as reports give it. */
  public String file() {
    return file;
  }

  /** Why it cannot be read. */
  public InputException refusal() {
    return refusal;
  }
}
