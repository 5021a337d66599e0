package org.mfclint.internal.secrets;

import java.util.Arrays;
import org.mfclint.card.Bytes;
import org.mfclint.card.Key;

/** A set of secret keys. They are kept as plain numbers, since a fleet has millions. */
public final class Secrets {
  /** No report shows so many digits of a secret key in a row. */
  static final int SHORTEST_PIECE = 6;

  private static final int KEY_DIGITS = 12;

  // About as often as a card's own keys hide some of its data by chance.
  private static final double CHANCE_OF_A_MATCH = 3e-5;

  // Each has its 48 bits, and above them a bit for each digit that is unknown.
  private long[] keys = new long[64];
  private int count;

  /** Whether six bytes are a key that has to be hidden. */
  static boolean isSecret(Bytes key) {
    return !Key.of(key.number(0, key.length())).isWellKnown();
  }

  /** Adds one key, as far as it is known and secret. */
  public void add(Bytes key) {
    if (key.isAll(Bytes.UNKNOWN) || !isSecret(key)) {
      return;
    }
    long value = 0;
    long unknown = 0;
    for (int index = 0; index < key.length(); index++) {
      value = value << 8 | Math.max(0, key.at(index));
      unknown = unknown << 2 | (key.at(index) == Bytes.UNKNOWN ? 3 : 0);
    }
    keys = count < keys.length ? keys : Arrays.copyOf(keys, 2 * count);
    keys[count++] = unknown << (4 * KEY_DIGITS) | value;
  }

  /** The shortest pieces that do not match everywhere by chance. Many keys need long ones. */
  Pieces pieces() {
    dropRepeats();
    int digits = SHORTEST_PIECE;
    while (digits < KEY_DIGITS
        && (double) count * (KEY_DIGITS + 1 - digits) > CHANCE_OF_A_MATCH * (1L << (4 * digits))) {
      digits++;
    }
    return pieces(digits);
  }

  /** Every run of so many digits in any of the keys. */
  Pieces pieces(int digits) {
    long all = (1L << (4 * digits)) - 1;
    long[] pieces = new long[count * (KEY_DIGITS + 1 - digits)];
    int found = 0;
    for (int index = 0; index < count; index++) {
      for (int skipped = 0; skipped + digits <= KEY_DIGITS; skipped++) {
        long piece = keys[index] >> (4 * skipped) & all;
        boolean isKnown = (keys[index] >> (4 * KEY_DIGITS + skipped) & ((1 << digits) - 1)) == 0;
        // A run of one digit is everywhere, and tells nothing.
        if (isKnown && piece % (all / 0xF) != 0) {
          pieces[found++] = piece;
        }
      }
    }
    long[] sorted = Arrays.copyOf(pieces, found);
    Arrays.sort(sorted);
    return new Pieces(digits, sorted);
  }

  private void dropRepeats() {
    Arrays.sort(keys, 0, count);
    int distinct = 0;
    for (int index = 0; index < count; index++) {
      if (distinct == 0 || keys[index] != keys[distinct - 1]) {
        keys[distinct++] = keys[index];
      }
    }
    count = distinct;
  }
}
