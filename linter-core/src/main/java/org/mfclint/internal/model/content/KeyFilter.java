package org.mfclint.internal.model.content;

/** A small set of keys that is quick to ask. Rarely it says yes for a key that it lacks. */
public final class KeyFilter {
  private final long[] words = new long[Long.SIZE];

  private static long hash(long key) {
    return (key * 0x9E3779B97F4A7C15L) >>> 40;
  }

  private static long bits(long hash) {
    return 1L << hash | 1L << (hash >> 6) | 1L << (hash >> 12);
  }

  /** Adds a key. */
  public void add(long key) {
    words[(int) (hash(key) >> 18)] |= bits(hash(key));
  }

  /** False if the key was certainly not added. */
  public boolean mayHave(long key) {
    long hash = hash(key);
    return (bits(hash) & ~words[(int) (hash >> 18)]) == 0;
  }
}
