package org.mfclint.internal.content;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.internal.text.Hex;

/**
 * A key that stands in a card's data, as its six bytes or as 12 hex digits of text.
 *
 * @param sector the first sector that has the key
 * @param first where its first byte is in the card's memory
 * @param last where its last byte is, which may be in the next data block
 */
public record KeyCopy(int sector, KeyType type, int first, int last) {
  private static final long SIX_BYTES = 0xFFFFFFFFFFFFL;
  private static final int KEY_BYTES = 6;
  private static final int KEY_DIGITS = 12;

  /** The copies of secret keys in the card's data blocks. */
  public static List<KeyCopy> on(Card card, Predicate<Key> isPublic) {
    // Nearly every run of data differs from all keys in its last digits already.
    BitSet endings = new BitSet();

    for (Sector sector : card.sectors()) {
      for (KeyType type : KeyType.values()) {
        if (isSecret(sector, type, isPublic)) {
          endings.set(endingOf(sector.key(type).value()));
        }
      }
    }
    return endings.isEmpty() ? List.of() : scan(card, endings, isPublic);
  }

  private static int endingOf(long key) {
    return (int) key & 0xFFF;
  }

  private static boolean isSecret(Sector sector, KeyType type, Predicate<Key> isPublic) {
    return sector.key(type).hasValue() && !isPublic.test(sector.key(type));
  }

  private static List<KeyCopy> scan(Card card, BitSet endings, Predicate<Key> isPublic) {
    List<KeyCopy> copies = new ArrayList<>();
    Bytes memory = card.memory();
    long bytes = 0;
    long digits = 0;
    int byteCount = 0;
    int digitCount = 0;
    int[] digitAt = new int[KEY_DIGITS];
    for (int address = 0; address < memory.length(); address = next(address)) {

      int value = memory.at(address);
      bytes = (bytes << 8 | (value & 0xFF)) & SIX_BYTES;
      byteCount = value == Bytes.UNKNOWN ? 0 : byteCount + 1;
      if (byteCount >= KEY_BYTES && bytes != 0 && endings.get(endingOf(bytes))) {
        add(card, bytes, back(address, KEY_BYTES - 1), address, isPublic, copies);
      }
      int digit = value < '0' || value > 'f' ? -1 : Hex.digit((char) value);
      if (digit >= 0) {
        digits = (digits << 4 | digit) & SIX_BYTES;
        digitAt[digitCount++ % KEY_DIGITS] = address;
        if (digitCount >= KEY_DIGITS && endings.get(endingOf(digits))) {
          add(card, digits, digitAt[digitCount % KEY_DIGITS], address, isPublic, copies);
        }
      } else if (value != ' ' && value != ':' && value != '-') {
        digitCount = 0;
      }
    }
    return copies;
  }

  private static void add(
      Card card, long value, int first, int last, Predicate<Key> isPublic, List<KeyCopy> copies) {
    for (Sector sector : card.sectors()) {
      for (KeyType type : KeyType.values()) {
        if (sector.key(type).is(value) && isSecret(sector, type, isPublic)) {
          copies.add(new KeyCopy(sector.number(), type, first, last));
          return;
        }
      }
    }
  }

  /** The address of the next byte of data, which may lie beyond a trailer. */
  static int next(int address) {
    int next = address + 1;
    return next % Geometry.BLOCK_SIZE == 0 && Geometry.isTrailer(next / Geometry.BLOCK_SIZE)
        ? next + Geometry.BLOCK_SIZE
        : next;
  }

  private static int back(int address, int steps) {
    int earlier = address - steps;
    return earlier >= 0 && Geometry.isTrailer(earlier / Geometry.BLOCK_SIZE)
        ? earlier - Geometry.BLOCK_SIZE
        : earlier;
  }

  /** Whether a key may lie where a block has unknown bytes. A key without a value needs six. */
  public static boolean mayBeInGapOf(Card card, int block, Bytes key) {
    int start = block * Geometry.BLOCK_SIZE;
    for (int first = Math.max(0, back(start, KEY_BYTES - 1));
        first < start + Geometry.BLOCK_SIZE;
        first = next(first)) {
      int unknown = 0;
      int fitting = 0;
      for (int at = first; fitting < KEY_BYTES && at < card.memory().length(); at = next(at)) {
        int value = card.memory().at(at);
        boolean isGap = value == Bytes.UNKNOWN && at / Geometry.BLOCK_SIZE == block;
        if (!isGap && (value == Bytes.UNKNOWN || value != key.at(fitting))) {
          break;
        }
        unknown += isGap ? 1 : 0;
        fitting++;
      }
      if (fitting == KEY_BYTES && unknown > 0) {
        return true;
      }
    }
    return false;
  }

  /** The blocks that have to be read to learn the key. */
  public List<Integer> blocks() {
    return IntStream.rangeClosed(first / Geometry.BLOCK_SIZE, last / Geometry.BLOCK_SIZE)
        .filter(block -> !Geometry.isTrailer(block))
        .boxed()
        .toList();
  }
}
