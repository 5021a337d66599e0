package org.mfclint.internal.secrets;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The runs of digits that no report may show. */
final class Pieces {
  private final int length;
  private final long[] sorted;

  Pieces(int length, long[] sorted) {
    this.length = length;
    this.sorted = sorted;
  }

  boolean isEmpty() {
    return sorted.length == 0;
  }

  /**
   * Hands over each place that is part of a piece.
   *
   * @param digitAt the digit at a place; a negative one ends a run
   */
  void find(IntStream places, IntUnaryOperator digitAt, IntConsumer found) {
    int[] all = places.toArray();
    long last = 0;
    for (int index = 0, run = 0; index < all.length; index++) {
      int digit = digitAt.applyAsInt(all[index]);
      run = digit < 0 ? 0 : run + 1;
      last = (last << 4 | (digit & 0xF)) & ((1L << (4 * length)) - 1);
      if (run >= length && last != 0 && Arrays.binarySearch(sorted, last) >= 0) {
        Arrays.stream(all, index + 1 - length, index + 1).forEach(found);
      }
    }
  }
}
