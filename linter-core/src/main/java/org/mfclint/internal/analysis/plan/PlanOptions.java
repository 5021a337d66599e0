package org.mfclint.internal.analysis.plan;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * What a user asks of a plan.
 *
 * @param twoStep whether no write may change access bits and keys together
 * @param sectors the only ones to plan; empty for all
 * @param skipsUnknown whether to leave out the sectors that are not fully known
 */
public record PlanOptions(
    boolean twoStep, Set<Integer> sectors, boolean skipsUnknown, Optional<Magic> magic) {
  /** The kinds of card that let block 0 be written. */
  public enum Magic {
    /** Writes any block without a login. */
    GEN1A,
    /** Writes block 0 as any other block. */
    GEN2;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** For all sectors of a genuine card. */
  public static PlanOptions of(boolean twoStep) {
    return new PlanOptions(twoStep, Set.of(), false, Optional.empty());
  }
}
