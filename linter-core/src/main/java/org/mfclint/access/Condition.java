package org.mfclint.access;

/** The three bits C1 C2 C3 that govern one group of blocks. Prints as {@code 110}. */
public enum Condition {
  C000,
  C001,
  C010,
  C011,
  C100,
  C101,
  C110,
  C111;

  private static final Condition[] ALL = values();

  static Condition ofBits(int bits) {
    return ALL[bits];
  }

  @Override
  public String toString() {
    return name().substring(1);
  }
}
