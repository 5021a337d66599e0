package org.mfclint.lint;

import java.util.Locale;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;

/**
 * Bytes that fix a finding.
 *
 * @param block the block that they go into
 * @param index where in the block the first of them goes
 */
public record Edit(int block, int index, Bytes bytes, Kind kind) {
  /** How far an edit can be trusted. Prints as {@code certain}, {@code guess} or {@code rights}. */
  public enum Kind {
    /** No other bytes would be right, as with a checksum. */
    CERTAIN,
    /** A guess at what was meant. */
    GUESS,
    /** It changes who may do what. */
    RIGHTS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** An edit that is certain. */
  public Edit(int block, int index, Bytes bytes) {
    this(block, index, bytes, Kind.CERTAIN);
  }

  /** The card's memory with this edit made. */
  public Bytes applyTo(Bytes memory) {
    return memory.with(block * Geometry.BLOCK_SIZE + index, bytes);
  }
}
