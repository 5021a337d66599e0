package org.mfclint.internal.model.content;

import java.util.ArrayList;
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
  private static final KeyType[] TYPES = KeyType.values();
  private static final int KEY_DIGITS = 12;

  /** The copies of secret keys in the card's data blocks. */
  public static List<KeyCopy> on(Card card, Predicate<Key> isPublic) {
    KeyFilter secrets = new KeyFilter();
    boolean any = false;
    for (Sector sector : card.sectors()) {
      for (KeyType type : TYPES) {
        if (isSecret(sector, type, isPublic)) {
          secrets.add(sector.key(type).value());
          any = true;
        }
      }
    }
    return any && mayHoldCopy(card, secrets) ? scan(card, secrets, isPublic) : List.of();
  }

  // A quick pass that few branches slow down, since nearly every card has no copy.
  private static boolean mayHoldCopy(Card card, KeyFilter secrets) {
    long bytes = 0;
    int textLength = 0;
    for (int block = 0; block < card.type().blocks(); block++) {
      for (int half = 0; half < 2 && !Geometry.isTrailer(block); half++) {
        long eight =
            card.memory().number(block * Geometry.BLOCK_SIZE + half * Long.BYTES, Long.BYTES);
        if (eight == 0 && bytes == 0) {
          textLength = 0;
          continue;
        }
        if (eight < 0
            && !card.memory().slice(block * Geometry.BLOCK_SIZE, Geometry.BLOCK_SIZE).isKnown()) {
          return true;
        }
        for (int shift = Long.SIZE - 8; shift >= 0; shift -= 8) {
          int value = (int) (eight >> shift) & 0xFF;
          bytes = (bytes << 8 | value) & SIX_BYTES;
          textLength = (textLength + 1) & ((value - 'g') >> 31) & ((' ' - 1 - value) >> 31);
          if (textLength >= KEY_DIGITS || secrets.mayHave(bytes)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean isSecret(Sector sector, KeyType type, Predicate<Key> isPublic) {
    return sector.key(type).hasValue() && !isPublic.test(sector.key(type));
  }

  private static List<KeyCopy> scan(Card card, KeyFilter secrets, Predicate<Key> isPublic) {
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
      if (byteCount >= KEY_BYTES && bytes != 0 && secrets.mayHave(bytes)) {
        add(card, bytes, back(address, KEY_BYTES - 1), address, isPublic, copies);
      }
      int digit = value < '0' ? -1 : Hex.digit((char) value);
      if (digit >= 0) {
        digits = (digits << 4 | digit) & SIX_BYTES;
        digitAt[digitCount++ % KEY_DIGITS] = address;
        if (digitCount >= KEY_DIGITS && secrets.mayHave(digits)) {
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
