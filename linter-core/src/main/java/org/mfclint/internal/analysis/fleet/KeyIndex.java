package org.mfclint.internal.analysis.fleet;

import java.util.ArrayList;
import java.util.List;

/**
 * Which files each key occurs in. It is an open hash table over two primitive arrays, because a
 * fleet has millions of keys, and a map of boxed numbers would take several times the memory.
 */
final class KeyIndex {
  private static final int EMPTY = 0;

  private long[] keys = new long[1024];
  // One more than the file's number, so that a new array is all empty.
  private int[] files = new int[1024];
  private int size;

  void add(long key, int file) {
    if (++size > keys.length / 4 * 3) {
      grow();
    }
    place(key, file + 1);
  }

  List<Integer> filesWith(long key) {
    List<Integer> found = new ArrayList<>();
    for (int slot = firstSlot(key); files[slot] != EMPTY; slot = nextSlot(slot)) {
      if (keys[slot] == key) {
        found.add(files[slot] - 1);
      }
    }
    return found;
  }

  private void place(long key, int entry) {
    int slot = firstSlot(key);
    while (files[slot] != EMPTY) {
      slot = nextSlot(slot);
    }
    keys[slot] = key;
    files[slot] = entry;
  }

  private void grow() {
    long[] oldKeys = keys;
    int[] oldFiles = files;
    keys = new long[2 * oldKeys.length];
    files = new int[keys.length];
    for (int slot = 0; slot < oldKeys.length; slot++) {
      if (oldFiles[slot] != EMPTY) {
        place(oldKeys[slot], oldFiles[slot]);
      }
    }
  }

  // Fibonacci hashing spreads keys that count upwards.
  private int firstSlot(long key) {
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.numberOfLeadingZeros(keys.length) + 1));
  }

  private int nextSlot(int slot) {
    return (slot + 1) & (keys.length - 1);
  }
}
