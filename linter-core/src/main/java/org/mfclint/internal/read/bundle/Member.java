package org.mfclint.internal.read.bundle;

/** A file inside another. */
public final class Member {
  private final String name;
  private final byte[] bytes;

  Member(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** Its path in the outer file, which is only ever text. */
  public String name() {
    return name;
  }

  /** Its content. */
  public byte[] bytes() {
    return bytes;
  }
}
