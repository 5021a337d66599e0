package org.mfclint.internal.model;

import java.util.Optional;
import java.util.function.Predicate;
import org.mfclint.access.KeyType;
import org.mfclint.access.Keys;

/** Someone who has the public keys and at most one of a sector's own. */
public enum Holder {
  A,
  B,
  ANYONE;

  /** The holder of this key. */
  public static Holder of(KeyType key) {
    return key == KeyType.A ? A : B;
  }

  /** Which of the sector's keys they have; empty for anyone. */
  public Optional<KeyType> key() {
    return this == ANYONE ? Optional.empty() : Optional.of(this == A ? KeyType.A : KeyType.B);
  }

  /** Whether this is a holder of one of a sector's keys, given which of them are public. */
  public boolean isAmong(Keys keys, Predicate<KeyType> isPublic) {
    return this == ANYONE
        ? (keys.has(KeyType.A) && isPublic.test(KeyType.A))
            || (keys.has(KeyType.B) && isPublic.test(KeyType.B))
        : keys.has(this == A ? KeyType.A : KeyType.B);
  }

  @Override
  public String toString() {
    return this == ANYONE ? "anyone" : name();
  }
}
