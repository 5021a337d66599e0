package org.mfclint.lint;

import java.util.Optional;
import org.mfclint.access.Chip;
import org.mfclint.annotation.Internal;
import org.mfclint.card.Card;
import org.mfclint.card.Key;

/** What a rule sees of one card, and where it reports. Only mfclint implements it. */
public interface RuleContext {
  Card card();

  Chip chip();

  Preset preset();

  /** Whether a key is well known or in one of the user's key lists. */
  boolean isPublic(Key key);

  /** Reports a finding, whose words are built only if they are printed. */
  void report(Place place, Explanation explanation);

  /** What else is known of this input, such as its design. */
  @Internal
  <T> Optional<T> fact(Class<T> kind);
}
