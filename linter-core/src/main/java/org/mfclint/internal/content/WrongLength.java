package org.mfclint.internal.content;

import java.util.Optional;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.TrailerField;

/** Names the usual mistakes behind a trailer that has too few or too many bytes. */
public final class WrongLength {
  private static final int KEY_BYTES = 6;

  private WrongLength() {}

  /** The likely mistake, in words that show no key. */
  public static Optional<String> explain(Bytes bytes) {
    int surplus = bytes.length() - Geometry.BLOCK_SIZE;
    if (bytes.length() == KEY_BYTES) {
      return Optional.of(
          "6 bytes are a key alone, and a trailer is key A, 4 access and user bytes, and key B");
    }
    if (Math.abs(surplus) != 1) {
      return Optional.empty();
    }
    String wrong = surplus < 0 ? " seems to lack a byte" : " seems to have a byte too many";
    int access = TrailerField.ACCESS.offset();
    if (AccessBits.decode((int) bytes.number(access, 3)).isPresent()) {
      return Optional.of("the part after the access bytes" + wrong);
    }
    if (AccessBits.decode((int) bytes.number(access + surplus, 3)).isPresent()
        && !(surplus < 0 && AccessMistake.hasDroppedByte(bytes) && bytes.at(access - 1) == 0xFF)) {
      return Optional.of("key A" + wrong);
    }
    return surplus < 0 && AccessMistake.hasDroppedByte(bytes)
        ? Optional.of(AccessMistake.in(bytes).cause())
        : Optional.empty();
  }
}
