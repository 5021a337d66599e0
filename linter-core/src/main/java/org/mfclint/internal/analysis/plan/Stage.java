package org.mfclint.internal.analysis.plan;

import org.mfclint.access.AccessBits;

/**
 * A sector part of the way to its target.
 *
 * @param newKeys whether it has the target's keys
 * @param newUserByte whether it has the target's user byte
 * @param unwritten a bit for each data group that still has to be written
 */
record Stage(AccessBits bits, boolean newKeys, boolean newUserByte, int unwritten) {
  /** Equal codes mean equal stages. */
  int code() {
    return bits.hashCode() << 5 | (newKeys ? 16 : 0) | (newUserByte ? 8 : 0) | unwritten;
  }

  Stage withUnwritten(int groups) {
    return new Stage(bits, newKeys, newUserByte, groups);
  }
}
