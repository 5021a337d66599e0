package org.mfclint.access;

import org.mfclint.annotation.Internal;

/** Which of a sector's keys have a right. Prints as {@code A}, {@code B}, {@code A|B} or never. */
public enum Keys {
  NEVER,
  A,
  B,
  BOTH;

  private static final Keys[] ALL = values();

  public boolean has(KeyType key) {
    return (ordinal() & (1 << key.ordinal())) != 0;
  }

  public Keys or(Keys other) {
    return ALL[ordinal() | other.ordinal()];
  }

  public Keys without(Keys other) {
    return ALL[ordinal() & ~other.ordinal()];
  }

  /** Such as "key A" or "either key". */
  @Internal
  public String inWords() {
    return switch (this) {
      case NEVER -> "no key";
      case A, B -> "key " + name();
      case BOTH -> "either key";
    };
  }

  @Override
  public String toString() {
    return switch (this) {
      case NEVER -> "never";
      case A, B -> name();
      case BOTH -> "A|B";
    };
  }
}
