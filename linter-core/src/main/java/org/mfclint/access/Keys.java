package org.mfclint.access;

/** Which of a sector's keys have a right. Prints as {@code A}, {@code B}, {@code A|B} or never. */
public enum Keys {
  NEVER,
  A,
  B,
  BOTH;

  private static final Keys[] ALL = values();

  /** Whether this key is among them. */
  public boolean has(KeyType key) {
    return (ordinal() & (1 << key.ordinal())) != 0;
  }

  /** The keys that are in either set. */
  public Keys or(Keys other) {
    return ALL[ordinal() | other.ordinal()];
  }

  /** These keys, less the others. */
  public Keys without(Keys other) {
    return ALL[ordinal() & ~other.ordinal()];
  }

  /** Such as "key A" or "either key". */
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
