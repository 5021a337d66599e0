package org.mfclint.internal.analysis.diff;

import java.util.Locale;
import java.util.Optional;
import org.mfclint.access.Keys;

/**
 * One difference between two cards.
 *
 * @param block negative for the card as a whole
 * @param general the message with blocks counted from the sector's start, to fold equal sectors
 * @param allowed who could have made the change under the old rights, where that is known
 */
public record Change(Kind kind, int block, String message, Optional<Keys> allowed, String general) {
  Change(Kind kind, int block, String message, Optional<Keys> allowed) {
    this(kind, block, message, allowed, message);
  }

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
