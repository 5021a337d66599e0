package org.mfclint.access;

import static org.mfclint.access.Keys.A;
import static org.mfclint.access.Keys.B;
import static org.mfclint.access.Keys.BOTH;
import static org.mfclint.access.Keys.NEVER;

/** The two tables of NXP's MF1S50 data sheet, as printed. {@link Rights} says what they come to. */
final class AccessTables {
  // Columns: read, write, increment, decrement (with transfer and restore).
  private static final Keys[][] DATA = {
    /* 000 */ {BOTH, BOTH, BOTH, BOTH},
    /* 001 */ {BOTH, NEVER, NEVER, BOTH},
    /* 010 */ {BOTH, NEVER, NEVER, NEVER},
    /* 011 */ {B, B, NEVER, NEVER},
    /* 100 */ {BOTH, B, NEVER, NEVER},
    /* 101 */ {B, NEVER, NEVER, NEVER},
    /* 110 */ {BOTH, B, B, BOTH},
    /* 111 */ {NEVER, NEVER, NEVER, NEVER},
  };

  // Columns: write key A, read access bits, write access bits, read key B, write key B.
  private static final Keys[][] TRAILER = {
    /* 000 */ {A, A, NEVER, A, A},
    /* 001 */ {A, A, A, A, A},
    /* 010 */ {NEVER, A, NEVER, A, NEVER},
    /* 011 */ {B, BOTH, B, NEVER, B},
    /* 100 */ {B, BOTH, NEVER, NEVER, B},
    /* 101 */ {NEVER, BOTH, B, NEVER, NEVER},
    /* 110 */ {NEVER, BOTH, NEVER, NEVER, NEVER},
    /* 111 */ {NEVER, BOTH, NEVER, NEVER, NEVER},
  };

  private AccessTables() {}

  static Keys data(Condition condition, Operation operation) {
    return DATA[condition.ordinal()][operation.ordinal()];
  }

  static Keys trailer(Condition condition, TrailerOperation operation) {
    return TRAILER[condition.ordinal()][operation.ordinal()];
  }
}
