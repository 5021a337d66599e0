package org.mfclint.internal.analysis.search;

import java.util.function.Predicate;
import org.mfclint.access.KeyType;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;

/** Which of a card's key fields hold the same key. A key's id is the first field that holds it. */
final class KeyFields {
  private final int[] ids;
  private final boolean[] isPublic;
  private final long[] shownBy;

  KeyFields(Card card, Predicate<Key> publicKeys) {
    Key[] keys = new Key[2 * card.type().sectors()];
    ids = new int[keys.length];
    isPublic = new boolean[keys.length];
    shownBy = new long[keys.length];
    for (int field = 0; field < keys.length; field++) {
      Sector sector = card.sector(field / 2);
      KeyType type = field % 2 == 0 ? KeyType.A : KeyType.B;
      keys[field] = sector.key(type);
      int id = 0;
      while (id < field && !keys[id].isSameAs(keys[field])) {
        id++;
      }
      ids[field] = id;
      isPublic[id] = publicKeys.test(keys[field]);
      if (sector instanceof Sector.Valid && !sector.isGuardedBy(type)) {
        shownBy[id] |= 1L << sector.number();
      }
    }
  }

  int count() {
    return ids.length;
  }

  int id(int sector, KeyType type) {
    return ids[2 * sector + type.ordinal()];
  }

  boolean isPublic(int id) {
    return isPublic[id];
  }

  /** A bit for each sector whose readable key B is this key. */
  long shownBy(int id) {
    return shownBy[id];
  }
}
