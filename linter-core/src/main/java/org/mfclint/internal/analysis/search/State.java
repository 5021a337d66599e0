package org.mfclint.internal.analysis.search;

import org.mfclint.access.AccessBits;
import org.mfclint.access.KeyType;

/** All that matters of a card and its reader during one search. */
record State(
    Trailer target, Trailer spare, int sector, KeyType key, long sectorsRead, Values values) {
  static final int LOGGED_OUT = -1;

  /** A sector's trailer, which the holder may have rewritten. */
  record Trailer(AccessBits bits, boolean rewritten, boolean ownKeys) {}

  /** An amount, compared with what the purse held at the start. */
  enum Amount {
    NONE,
    LESS,
    /** Enough to raise the purse once some of it has been spent. */
    SAVED,
    MORE
  }

  /** What the card's transfer register and the spare block hold, and whether the purse is spent. */
  record Values(Amount register, Amount spare, boolean spent) {}

  State loggedIn(int toSector, KeyType withKey) {
    return new State(target, spare, toSector, withKey, sectorsRead, values);
  }

  State afterReadingTrailer() {
    return new State(target, spare, sector, key, sectorsRead | 1L << sector, values);
  }

  State with(Values changed) {
    return new State(target, spare, sector, key, sectorsRead, changed);
  }

  /** No source says whether a login outlives a trailer write, so sequences log in again. */
  State afterWriting(Trailer written, boolean ofTarget) {
    return new State(
        ofTarget ? written : target,
        ofTarget ? spare : written,
        LOGGED_OUT,
        KeyType.A,
        sectorsRead,
        values);
  }
}
