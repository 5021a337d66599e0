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

  Stage withUnwritten(int groups) {
    return new Stage(bits, newKeys, newUserByte, groups);
  }
}
