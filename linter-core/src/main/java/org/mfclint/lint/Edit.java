package org.mfclint.lint;

import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;

/**
 * Bytes that fix a finding.
 *
 * @param block the block that they go into
 * @param index where in the block the first of them goes
 */
public record Edit(int block, int index, Bytes bytes) {
  /** The card's memory with this edit made. */
  public Bytes applyTo(Bytes memory) {
    return memory.with(block * Geometry.BLOCK_SIZE + index, bytes);
  }
}
