package org.mfclint.access;

import java.util.Locale;

/** How a chip treats a login with a key B that is readable. */
public enum Chip {
  /** The key gives nothing. */
  NXP(false, false),
  /** The key gives its rights on data blocks, and key A's rights on the trailer. */
  CLONE(true, true),
  /** The key gives its rights on data blocks, and nothing on the trailer. */
  CLONE_DATA_ONLY(true, false);

  /** The chip that is assumed where nobody names one. */
  public static final Chip DEFAULT = NXP;

  private final boolean onData;
  private final boolean onTrailer;

  Chip(boolean onData, boolean onTrailer) {
    this.onData = onData;
    this.onTrailer = onTrailer;
  }

  /** Whether a readable key B has its rights on data blocks. */
  public boolean acceptsReadableKeyB() {
    return onData;
  }

  /** Whether a readable key B has key A's rights on the trailer. */
  public boolean letsReadableKeyBChangeTrailer() {
    return onTrailer;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
