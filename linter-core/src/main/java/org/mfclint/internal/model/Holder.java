package org.mfclint.internal.model;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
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
    return Optional.of(this == A ? KeyType.A : KeyType.B).filter(key -> this != ANYONE);
  }

  /** Whether this is a holder of one of a sector's keys, given which of them are public. */
  public boolean isAmong(Keys keys, Predicate<KeyType> isPublic) {
    return key()
        .map(keys::has)
        .orElseGet(() -> Stream.of(KeyType.values()).filter(keys::has).anyMatch(isPublic));
  }

  @Override
  public String toString() {
    return this == ANYONE ? "anyone" : name();
  }
}
