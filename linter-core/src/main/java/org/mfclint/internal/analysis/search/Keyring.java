package org.mfclint.internal.analysis.search;

import java.util.function.IntPredicate;
import org.mfclint.access.KeyType;
import org.mfclint.card.Card;
import org.mfclint.card.Sector;

/** The keys that one holder has, and those that they can learn by reading a readable key B. */
final class Keyring {
  static final int NO_KEY = -1;

  private static final long OUT_OF_REACH = -1;

  private final KeyFields fields;
  private final int ownKey;
  // For each key, a bit for each sector whose trailer is read on the shortest way to it.
  private final long[] detours;

  /** The holder starts with their own key, the public ones, and those that were collected. */
  Keyring(Card card, KeyFields fields, int ownKey, IntPredicate collected) {
    this.fields = fields;
    this.ownKey = ownKey;
    this.detours = new long[fields.count()];
    for (int id = 0; id < detours.length; id++) {
      detours[id] = id == ownKey || fields.isPublic(id) || collected.test(id) ? 0 : OUT_OF_REACH;
    }
    boolean learned = true;
    for (int length = 0; learned; length++) {
      learned = false;
      for (Sector.Valid sector : card.validSectors()) {
        int a = fields.id(sector.number(), KeyType.A);
        int b = fields.id(sector.number(), KeyType.B);
        if (detours[b] == OUT_OF_REACH
            && Long.bitCount(detours[a]) == length
            && sector.bits().isKeyBReadable()) {
          detours[b] = detours[a] | 1L << sector.number();
          learned = true;
        }
      }
    }
  }

  /** Whether the holder has a sector's key after reading the trailers in {@code sectorsRead}. */
  boolean holds(int sector, KeyType type, long sectorsRead) {
    int id = fields.id(sector, type);
    return detours[id] == 0 || (fields.shownBy(id) & sectorsRead) != 0;
  }

  String describe(int sector, KeyType type) {
    return fields.describe(sector, type, ownKey);
  }

  boolean canEnter(int sector) {
    return detour(sector, KeyType.A) != OUT_OF_REACH || detour(sector, KeyType.B) != OUT_OF_REACH;
  }

  /** The sector, and those whose trailers give away its keys: a bit for each. */
  long sectorsOnTheWayTo(int sector) {
    return 1L << sector
        | Math.max(0, detour(sector, KeyType.A))
        | Math.max(0, detour(sector, KeyType.B));
  }

  /** The trailers to read on the way to a key: a bit for each, and all bits if there is no way. */
  long detour(int sector, KeyType type) {
    return detours[fields.id(sector, type)];
  }
}
