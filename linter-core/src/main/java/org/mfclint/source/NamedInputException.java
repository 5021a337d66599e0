package org.mfclint.source;

/** A file that a whole run depends on cannot be read. */
public final class NamedInputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String file;
  private final InputException refusal;

  public NamedInputException(String file, InputException refusal) {
    super(file + ": " + refusal.getMessage(), refusal, false, false);
    this.file = file;
    this.refusal = refusal;
  }

  public String file() {
    return file;
  }

  public InputException refusal() {
    return refusal;
  }
}
