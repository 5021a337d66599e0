package org.mfclint.lint;

import java.util.Optional;
import java.util.function.Supplier;
import org.mfclint.access.Chip;
import org.mfclint.card.Card;
import org.mfclint.card.Key;

/** What a rule sees of one card, and where it reports. Only mfclint implements it. */
public interface RuleContext {
  /** The card to check. */
  Card card();

  /** The chip whose behaviour counts. */
  Chip chip();

  /** Why the card is being checked. */
  Preset preset();

  /** Whether a key is well known or in one of the user's key lists. */
  boolean isPublic(Key key);

  /** Reports a finding, whose words are built only if they are printed. */
  void report(Place place, Explanation explanation);

  /** Reports a finding with the edit that fixes it, which is worked out only if it is needed. */
  default void report(Place place, Explanation explanation, Supplier<Optional<Edit>> edit) {
    report(place, explanation);
  }
}
