package org.mfclint.internal.analysis.replay;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;
import org.mfclint.card.Key;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.model.SpeltBytes;

/** A card's memory during a replay, with the command that last wrote each block. */
final class CardState {
  final CardType type;
  private final Bytes[] blocks;
  private final Key[] keys;
  private final int[] keyLines;
  private final @Nullable SpeltBytes[] writers;

  CardState(Card start) {
    this.type = start.type();
    this.blocks = new Bytes[type.blocks()];
    this.keys = new Key[2 * type.sectors()];
    this.keyLines = new int[keys.length];
    this.writers = new SpeltBytes[blocks.length];
    become(start);
  }

  void become(Card card) {
    for (int block = 0; block < blocks.length; block++) {
      blocks[block] = card.block(block);
      writers[block] = null;
    }
    Arrays.setAll(keys, field -> card.sector(field / 2).key(KeyType.values()[field % 2]));
  }

  Bytes block(int block) {
    return blocks[block];
  }

  Key key(int sector, KeyType type) {
    return keys[2 * sector + type.ordinal()];
  }

  /** The line that last changed a key; 0 if it is as it was at the start. */
  int lineOfKey(int sector, KeyType type) {
    return keyLines[2 * sector + type.ordinal()];
  }

  /** What is known of a key's bytes. Masked zeros are not. */
  Bytes knownKey(int sector, KeyType type) {
    Key key = key(sector, type);
    return key.kind() == Key.Kind.UNKNOWN
        ? TrailerField.of(type).in(blocks[Geometry.trailerBlock(sector)])
        : key.bytes();
  }

  Optional<SpeltBytes> writer(int block) {
    return Optional.ofNullable(block < 0 ? null : writers[block]);
  }

  void store(int block, Bytes bytes, SpeltBytes writer) {
    blocks[block] = bytes;
    writers[block] = writer;
  }

  /**
   * If the stored block is a trailer, its keys now count. Zeros that were written are a real key.
   */
  void takeKeys(int block) {
    int line = writer(block).orElseThrow().places().apply(0).line();
    for (int index = 0; Geometry.isTrailer(block) && index < 2; index++) {
      int field = 2 * Geometry.sectorOf(block) + index;
      Key key = Key.of(TrailerField.of(KeyType.values()[index]).numberIn(blocks[block]));
      keyLines[field] = key.isSameAs(keys[field]) ? keyLines[field] : line;
      keys[field] = key;
    }
  }

  Card toCard() {
    return Card.designed(type, Bytes.join(List.of(blocks)), this::key);
  }

  BitSet written() {
    BitSet written = new BitSet();
    IntStream.range(0, writers.length)
        .filter(block -> writers[block] != null)
        .forEach(written::set);
    return written;
  }
}
