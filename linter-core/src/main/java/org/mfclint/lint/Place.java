package org.mfclint.lint;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mfclint.access.Geometry;
import org.mfclint.card.CardType;
import org.mfclint.card.TrailerField;
import org.mfclint.source.Location;
import org.mfclint.source.SourceMap;

/** Where on the card a finding is. mfclint turns it into a line and column, or an offset. */
public final class Place {
  private static final int NONE = -1;
  private static final Place CARD = new Place(NONE, 0, 0, null);

  private final int block;
  // A bit for each byte of the block, and a bit for each block of the sector.
  private final int marked;
  private final int affected;
  private final @Nullable Location written;

  private Place(int block, int marked, int affected, @Nullable Location written) {
    this.block = block;
    this.marked = marked;
    this.affected = affected;
    this.written = written;
  }

  /** The card as a whole. */
  public static Place card() {
    return CARD;
  }

  /** A field of a sector's trailer. */
  public static Place trailer(int sector, TrailerField field) {
    return bytes(Geometry.trailerBlock(sector), field.offset(), field.length());
  }

  /** A whole block. */
  public static Place block(int block) {
    return bytes(block, 0, Geometry.BLOCK_SIZE);
  }

  /** Some bytes of a block. */
  public static Place bytes(int block, int index, int length) {
    Objects.checkIndex(block, CardType.CLASSIC_4K.blocks());
    Objects.checkFromIndexSize(index, length, Geometry.BLOCK_SIZE);
    return new Place(block, ((1 << length) - 1) << index, bit(block), null);
  }

  /** This place, with a second field of the trailer marked too. */
  public Place and(TrailerField field) {
    return new Place(block, marked | trailer(sector(), field).marked, affected, written);
  }

  /** This place, as the cause of trouble in these blocks of the same sector. */
  public Place affecting(Collection<Integer> blocks) {
    int bits = 0;
    for (int other : blocks) {
      if (Geometry.sectorOf(other) != sector()) {
        throw new IllegalArgumentException("block " + other + " is not in sector " + sector());
      }
      bits |= bit(other);
    }
    return new Place(block, marked, bits, written);
  }

  /** This place, as the cause of trouble in all of its sector. */
  public Place affectingSector() {
    return new Place(block, marked, 2 * bit(Geometry.trailerBlock(sector())) - 1, written);
  }

  /** This place, pointing at something in the input that is no byte of the card. */
  public Place writtenAt(Location location) {
    return new Place(block, marked, affected, location);
  }

  private static int bit(int block) {
    return 1 << (block - Geometry.firstBlock(Geometry.sectorOf(block)));
  }

  /** Negative for the card as a whole. */
  public int sector() {
    return block == NONE ? NONE : Geometry.sectorOf(block);
  }

  /** The block with the marked bytes; negative for the card as a whole. */
  public int markedBlock() {
    return block;
  }

  /** Whether this byte of the block is marked. */
  public boolean marks(int index) {
    return (marked >> index & 1) != 0;
  }

  /** Where it stands in the input, if that is no byte of the card. */
  public Optional<Location> written() {
    return Optional.ofNullable(written);
  }

  /** The blocks that are affected, in order. */
  public List<Integer> affectedBlocks() {
    List<Integer> blocks = new ArrayList<>();
    for (int rest = affected; rest != 0; rest &= rest - 1) {
      blocks.add(Geometry.firstBlock(sector()) + Integer.numberOfTrailingZeros(rest));
    }
    return blocks;
  }

  Location locateIn(SourceMap source) {
    int firstMarked = marked == 0 ? 0 : Integer.numberOfTrailingZeros(marked);
    return written != null ? written : source.locate(block, firstMarked);
  }
}
