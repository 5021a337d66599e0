package org.mfclint.internal.read.dump;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.CardType;
import org.mfclint.internal.content.Header;
import org.mfclint.internal.content.Identity;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.text.Words;

/** Which card a dump of some length holds. */
final class DumpSizes {
  private static final List<CardType> TYPES = List.of(CardType.values());

  private DumpSizes() {}

  static boolean isDumpLength(int bytes) {
    return bytes == Dump.WITH_MAKER_SECTORS || smallestHolding(bytes).bytes() == bytes;
  }

  /** The smallest card with room for so many bytes, or the largest there is. */
  static CardType smallestHolding(int bytes) {
    for (CardType type : TYPES) {
      if (type.bytes() >= bytes) {
        return type;
      }
    }
    return CardType.CLASSIC_4K;
  }

  /**
   * The card in a whole dump. Old tools pad it with zeros, unless block 0 says that it is large.
   */
  static CardType withoutPadding(Bytes memory) {
    CardType full =
        memory.length() == Dump.WITH_MAKER_SECTORS
            ? CardType.CLASSIC_1K
            : smallestHolding(memory.length());
    if (memory.at(memory.length() - 1) != 0 || memory.length() == Dump.WITH_MAKER_SECTORS) {
      return full;
    }
    CardType least = claimedBy(memory, Header.NONE).orElse(CardType.CLASSIC_1K);
    for (CardType type : TYPES) {
      if (type.compareTo(least) >= 0
          && type.compareTo(full) < 0
          && memory.slice(type.bytes(), memory.length() - type.bytes()).isAll(0)) {
        return type;
      }
    }
    return full;
  }

  /** The size that block 0 stands for, or failing that the header. */
  static Optional<CardType> claimedBy(Bytes memory, Header header) {
    return Identity.of(memory.slice(0, Geometry.BLOCK_SIZE), header)
        .claimedType()
        .or(() -> Identity.typeOfSak(header.sak()));
  }

  /** Such as "1,000 bytes: 24 short of a 1K". */
  static String describeMiss(int count, int bytesEach, String unit) {
    CardType nearest =
        TYPES.stream()
            .min(Comparator.comparingInt(type -> Math.abs(type.bytes() / bytesEach - count)))
            .orElseThrow();
    int surplus = count - nearest.bytes() / bytesEach;
    return Words.count(count, unit)
        + ": "
        + Words.number(Math.abs(surplus))
        + (surplus < 0 ? " short of a " : " more than a ")
        + nearest.title();
  }
}
