package org.mfclint.internal.content;

import java.util.Optional;
import java.util.Set;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;

/** Recognises a sector trailer that lies in a data block. */
public final class StrayTrailer {
  private static final Set<Long> USUAL_USER_BYTES =
      Set.of(0x00L, 0x40L, 0x43L, 0x69L, 0xC1L, 0xC2L, 0xFFL);

  private StrayTrailer() {}

  /** One random block in 4,096 has valid access bits, so a second sign is needed. */
  public static boolean isIn(Card card, int dataBlock) {
    Bytes block = card.block(dataBlock);
    Optional<AccessBits> bits = TrailerField.bitsIn(block);
    if (bits.isEmpty() || isOrdinaryData(block)) {
      return false;
    }
    long keyA = TrailerField.KEY_A.numberIn(block);
    long keyB = TrailerField.KEY_B.numberIn(block);
    if ((keyA > 0 && Key.of(keyA).isWellKnown() && Key.of(keyB).isWellKnown())
        || (KnownAccess.nameOf(bits.get()).isPresent() && hasUsualUserByte(block))) {
      return true;
    }
    return card.sectors().stream().anyMatch(sector -> resembles(block, sector))
        || recurs(card, dataBlock);
  }

  /** A looser test: in a damaged sector, valid access bits are enough. */
  public static boolean mayBeIn(Card card, int dataBlock) {
    boolean inDamagedSector = !(card.sector(Geometry.sectorOf(dataBlock)) instanceof Sector.Valid);
    return TrailerField.bitsIn(card.block(dataBlock)).isPresent()
        && (inDamagedSector || isIn(card, dataBlock));
  }

  /** Whether byte 9 is one that trailers commonly have. */
  public static boolean hasUsualUserByte(Bytes block) {
    return USUAL_USER_BYTES.contains(TrailerField.USER_BYTE.numberIn(block));
  }

  /** Whether four bytes are valid access bits, with a name or with a usual user byte after them. */
  public static boolean isUsualAccess(Bytes four) {
    return !four.isAll(four.at(0))
        && AccessBits.decode((int) four.number(0, 3))
            .filter(
                bits ->
                    KnownAccess.nameOf(bits).isPresent()
                        || USUAL_USER_BYTES.contains(four.number(3, 1)))
            .isPresent();
  }

  // In a shifted dump the real trailers are data, and the stray ones resemble only each other.
  private static boolean recurs(Card card, int dataBlock) {
    int own = Geometry.sectorOf(dataBlock);
    int before = Geometry.trailerBlock(own) - dataBlock;
    return !(card.sector(own) instanceof Sector.Valid)
        && card.sectors().stream()
            .mapToInt(sector -> Geometry.trailerBlock(sector.number()) - before)
            .filter(block -> block > 0 && block != dataBlock)
            .anyMatch(block -> hasSameAccess(card.block(block), card.block(dataBlock)));
  }

  private static boolean hasSameAccess(Bytes first, Bytes second) {
    int access = TrailerField.ACCESS.offset();
    return first.slice(access, 4).equals(second.slice(access, 4));
  }

  /**
   * Whether it is text, a value or a run of one byte. A run such as "xxx" is valid as access bits.
   */
  public static boolean isOrdinaryData(Bytes block) {
    return block.isAll(block.at(0))
        || BlockText.of(block).isPresent()
        || ValueBlock.parse(block).isPresent();
  }

  private static boolean resembles(Bytes block, Sector sector) {
    return hasSameAccess(block, sector.trailer())
        || sharesKey(block, sector, KeyType.A)
        || sharesKey(block, sector, KeyType.B);
  }

  private static boolean sharesKey(Bytes block, Sector sector, KeyType type) {
    Key key = sector.key(type);
    return !key.isWellKnown() && key.is(TrailerField.of(type).numberIn(block));
  }

  /** Whether a block has valid access bits with a name or with a usual user byte. */
  public static boolean isLikely(Bytes block) {
    return isUsualAccess(block.slice(TrailerField.ACCESS.offset(), 4)) && !isOrdinaryData(block);
  }
}
