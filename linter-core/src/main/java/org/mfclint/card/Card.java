package org.mfclint.card;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;

/** The memory of one card, from a dump or a design. Immutable. */
public final class Card {
  /** A sector's last block as cards leave the factory. */
  public static final Bytes FACTORY_TRAILER = Bytes.ofDigits("FFFFFFFFFFFFFF078069FFFFFFFFFFFF");

  private final CardType type;
  private final Bytes memory;
  private final List<Sector> sectors;
  private final List<Sector.Valid> validSectors;

  private Card(CardType type, Bytes memory, IntFunction<Sector> sectorAt) {
    if (memory.length() != type.bytes()) {
      throw new IllegalArgumentException("a " + type.title() + " does not have " + memory);
    }
    this.type = type;
    this.memory = memory;
    this.sectors = IntStream.range(0, type.sectors()).mapToObj(sectorAt).toList();
    this.validSectors =
        sectors.stream()
            .filter(Sector.Valid.class::isInstance)
            .map(Sector.Valid.class::cast)
            .toList();
  }

  /** The card in a dump. */
  public static Card dumped(CardType type, Bytes memory) {
    return new Card(type, memory, sector -> Sector.dumped(sector, trailerIn(memory, sector)));
  }

  /** The card in a design, whose keys may be known by name alone. */
  public static Card designed(CardType type, Bytes memory, BiFunction<Integer, KeyType, Key> keys) {
    return new Card(
        type,
        memory,
        sector ->
            Sector.of(
                sector,
                trailerIn(memory, sector),
                keys.apply(sector, KeyType.A),
                keys.apply(sector, KeyType.B)));
  }

  /** A card as it leaves the factory. Its block 0 is unknown. */
  public static Card factory(CardType type) {
    List<Bytes> blocks = new ArrayList<>();
    for (int block = 0; block < type.blocks(); block++) {
      Bytes data = Bytes.filled(Geometry.BLOCK_SIZE, block == 0 ? Bytes.UNKNOWN : 0);
      blocks.add(Geometry.isTrailer(block) ? FACTORY_TRAILER : data);
    }
    return dumped(type, Bytes.join(blocks));
  }

  private static Bytes trailerIn(Bytes memory, int sector) {
    return memory.slice(Geometry.trailerBlock(sector) * Geometry.BLOCK_SIZE, Geometry.BLOCK_SIZE);
  }

  /** The card's size. */
  public CardType type() {
    return type;
  }

  /** All blocks, one after another. */
  public Bytes memory() {
    return memory;
  }

  /** The 16 bytes of a block. */
  public Bytes block(int block) {
    return memory.slice(block * Geometry.BLOCK_SIZE, Geometry.BLOCK_SIZE);
  }

  /** All sectors, in order. */
  public List<Sector> sectors() {
    return sectors;
  }

  /** The sector with this number. */
  public Sector sector(int number) {
    return sectors.get(number);
  }

  /** The sectors whose rights are known. */
  public List<Sector.Valid> validSectors() {
    return validSectors;
  }
}
