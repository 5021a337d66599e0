package org.mfclint.internal.analysis.diff;

import java.util.Locale;
import java.util.Optional;
import org.mfclint.access.Keys;

/**
 * One difference between two cards.
 *
 * @param block negative for the card as a whole
 * @param allowed who could have made the change under the old rights, where that is known
 */
public record Change(Kind kind, int block, String message, Optional<Keys> allowed) {
  /** What sort of thing changed. */
  public enum Kind {
    ACCESS,
    KEY,
    VALUE,
    DATA,
    USER_BYTE,
    IDENTITY;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }
}
