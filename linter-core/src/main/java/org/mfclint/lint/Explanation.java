package org.mfclint.lint;

/** Puts a finding into words. Findings that differ only in their blocks are folded into one. */
@FunctionalInterface
public interface Explanation {
  /**
   * Builds the message, which must hold no secret key.
   *
   * @param blocks the affected blocks, such as "block 5" or "blocks 4–6, 8–10"
   */
  Message explain(String blocks);
}
