package org.mfclint.internal.run.results;

import java.util.List;

/**
 * How a run has ended.
 *
 * @param reason why nothing was checked; empty for any other result
 * @param remarks on the baselines
 */
public record CheckOutcome(Result result, Summary summary, String reason, List<String> remarks) {
  /** The first of these that applies. */
  public enum Result {
    UNREADABLE,
    NOTHING_CHECKED,
    VIOLATIONS,
    PASSED
  }
}
