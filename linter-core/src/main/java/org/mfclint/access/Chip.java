package org.mfclint.access;

import java.util.Locale;

/** How a chip treats a login with a key B that is readable. */
public enum Chip {
  /** The key gives nothing. */
  NXP,
  /** The key gives its rights on data blocks, and key A's rights on the trailer. */
  CLONE,
  /** The key gives its rights on data blocks, and nothing on the trailer. */
  CLONE_DATA_ONLY;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
