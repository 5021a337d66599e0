package org.mfclint.cli;

/** The exit codes. */
final class Exit {
  static final int CLEAN = 0;

  /** Findings; for plan, impossible; for diff, different. */
  static final int FINDINGS = 1;

  /** Wrong usage, an input that cannot be read, or no card at all. */
  static final int TROUBLE = 2;

  private Exit() {}
}
