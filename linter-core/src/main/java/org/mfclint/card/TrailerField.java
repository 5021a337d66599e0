package org.mfclint.card;

import java.util.Optional;
import org.mfclint.access.AccessBits;
import org.mfclint.access.KeyType;
import org.mfclint.annotation.Internal;

/** The four fields of a sector trailer. */
public enum TrailerField {
  KEY_A(0, 6),
  ACCESS(6, 3),
  USER_BYTE(9, 1),
  KEY_B(10, 6);

  private final int offset;
  private final int length;

  TrailerField(int offset, int length) {
    this.offset = offset;
    this.length = length;
  }

  public static TrailerField of(KeyType key) {
    return key == KeyType.A ? KEY_A : KEY_B;
  }

  /** The access bits of a block that is laid out as a trailer, if they are known and valid. */
  @Internal
  public static Optional<AccessBits> bitsIn(Bytes trailer) {
    return AccessBits.decode((int) ACCESS.numberIn(trailer));
  }

  public int offset() {
    return offset;
  }

  public int length() {
    return length;
  }

  /** This field's bytes in a trailer. */
  public Bytes in(Bytes trailer) {
    return trailer.slice(offset, length);
  }

  /** The field as a number; negative if any of its bytes is unknown. */
  @Internal
  public long numberIn(Bytes trailer) {
    return trailer.number(offset, length);
  }
}
