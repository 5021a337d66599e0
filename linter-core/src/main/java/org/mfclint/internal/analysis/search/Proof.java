package org.mfclint.internal.analysis.search;

import java.util.List;
import org.mfclint.internal.model.Expectation;

/**
 * What became of one expectation.
 *
 * @param blocks those for which it is broken or unproved
 * @param way the commands that break a {@code never}
 * @param missing what a proof would need, in words
 */
public record Proof(
    Expectation expected,
    Result result,
    List<Integer> blocks,
    List<CardCommand> way,
    String missing) {
  /** An expectation holds, is broken, or is unproved for one of three reasons. */
  public enum Result {
    HOLDS,
    BROKEN,
    /** It depends on bytes that the file does not know. */
    LACKS_BYTES,
    /** It depends on whether a transfer can overwrite a block that holds no value. */
    TRANSFER_MAY_WRITE,
    /** The chip probably has a key of its maker's that reads everything. */
    BACKDOOR_MAY_READ
  }
}
