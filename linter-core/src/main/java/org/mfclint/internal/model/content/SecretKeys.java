package org.mfclint.internal.model.content;

import java.util.Arrays;
import org.mfclint.access.KeyType;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;

/** The secret keys of many cards. They are kept as plain numbers, since a fleet has millions. */
public final class SecretKeys {
  private long[] keys = new long[64];
  private int count;
  private boolean isSorted = true;

  /** Adds a card's keys. */
  public void addFrom(Card card) {
    for (Sector sector : card.sectors()) {
      add(sector.key(KeyType.A));
      add(sector.key(KeyType.B));
    }
  }

  private void add(Key key) {
    if (key.hasValue() && !key.isWellKnown()) {
      keys = count < keys.length ? keys : Arrays.copyOf(keys, 2 * count);
      keys[count++] = key.value();
      isSorted = false;
    }
  }

  boolean has(long key) {
    if (!isSorted) {
      Arrays.sort(keys, 0, count);
      isSorted = true;
    }
    return Arrays.binarySearch(keys, 0, count, key) >= 0;
  }
}
