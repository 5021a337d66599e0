package org.mfclint.search;

import java.util.Optional;
import org.mfclint.access.KeyType;

/** Someone who has the public keys and at most one of a sector's own. */
public enum Holder {
  A,
  B,
  ANYONE;

  public static Holder of(KeyType key) {
    return key == KeyType.A ? A : B;
  }

  public Optional<KeyType> key() {
    return this == ANYONE ? Optional.empty() : Optional.of(this == A ? KeyType.A : KeyType.B);
  }

  @Override
  public String toString() {
    return this == ANYONE ? "anyone" : name();
  }
}
