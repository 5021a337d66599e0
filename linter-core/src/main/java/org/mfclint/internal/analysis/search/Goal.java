package org.mfclint.internal.analysis.search;

import org.mfclint.access.Geometry;
import org.mfclint.internal.model.Ability;

/**
 * What one search is for.
 *
 * @param spare another data block through which a value may pass, or {@link #NO_SPARE}
 * @param byTransferOnly whether the block's own rights have to stay as they are and go unused
 */
record Goal(Ability ability, int block, int spare, boolean byTransferOnly) {
  static final int NO_SPARE = -1;

  int sector() {
    return Geometry.sectorOf(block);
  }

  int spareSector() {
    return spare == NO_SPARE ? sector() : Geometry.sectorOf(spare);
  }
}
