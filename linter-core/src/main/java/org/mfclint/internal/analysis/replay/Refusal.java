package org.mfclint.internal.analysis.replay;

/** The card will refuse a command, for the reason in the message. */
final class Refusal extends Exception {
  private static final long serialVersionUID = 1L;

  final int block;
  final String help;

  Refusal(int block, String reason, String help) {
    super(reason, null, false, false);
    this.block = block;
    this.help = help;
  }
}
