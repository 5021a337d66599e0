package org.mfclint.cli.terminal;

/** The exit codes. */
public final class Exit {
  public static final int CLEAN = 0;

  /** Findings; for plan, impossible; for diff, different. */
  public static final int FINDINGS = 1;

  /** Wrong usage, an input that cannot be read, or no card at all. */
  public static final int TROUBLE = 2;

  private Exit() {}
}
