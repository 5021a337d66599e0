package org.mfclint.internal.read.dump;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.CardType;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.Replacement;
import org.mfclint.internal.model.content.Header;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.Words;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;
import org.mfclint.source.SourceMap;

/** Reads a binary dump, or says what else the binary is. */
public final class RawReader {
  private static final SourceMap OFFSETS =
      (block, index) -> Location.atOffset(Math.max(0, block) * Geometry.BLOCK_SIZE + index);
  private static final int KEYS_A_SECTOR = 12;
  private static final int SECTOR_BYTES = 4 * Geometry.BLOCK_SIZE;
  private static final int LARGEST_KEY_FILE = 40 * KEYS_A_SECTOR;
  private static final int PROXMARK_ULTRALIGHT_HEADER = 56;
  private static final Set<Integer> ULTRALIGHT_LENGTHS =
      Set.of(64, 80, 164, 176, 180, 540, 572, 924);

  // PNG, ZIP, PDF, GIF, ELF, Java classes, and the 4,096-byte "._" files that macOS leaves about.
  private static final Set<Long> OTHER_FILES =
      Set.of(
          0x89504E47L,
          0x504B0304L,
          0x25504446L,
          0x47494638L,
          0x7F454C46L,
          0xCAFEBABEL,
          0x00051607L);

  private RawReader() {}

  /** Whether a raw dump of some card has this length. */
  public static boolean isDumpLength(int bytes) {
    return DumpSizes.isDumpLength(bytes);
  }

  /** The card in the bytes. */
  public static Dump read(byte[] bytes) throws InputException {
    if (!isDumpLength(bytes.length)) {
      throw refusal(bytes);
    }
    Bytes memory = Bytes.of(bytes);
    if (trailers(memory) == 0 && (OTHER_FILES.contains(memory.number(0, 4)) || isMangled(bytes))) {
      throw refusal(bytes);
    }
    return Dump.of(
        DumpSizes.withoutPadding(memory),
        memory,
        Format.RAW,
        OFFSETS,
        Header.NONE,
        wanted -> changes(memory, wanted));
  }

  private static List<Replacement> changes(Bytes memory, Bytes wanted) {
    return IntStream.range(0, wanted.length())
        .filter(at -> wanted.at(at) != memory.at(at))
        .mapToObj(at -> new Replacement(Location.atOffset(at), Hex.of(wanted.at(at))))
        .toList();
  }

  /** Whether it is one of the "._" files that macOS leaves beside others. */
  public static boolean isMacCompanion(byte[] bytes) {
    return bytes.length >= 4 && startOf(bytes).number(0, 4) == 0x00051607L;
  }

  /** Whether nothing marks the bytes as another kind of file or tag, or as a key file. */
  public static boolean mayBeDamagedDump(byte[] bytes) {
    return otherKind(bytes).isEmpty();
  }

  private static Optional<String> otherKind(byte[] bytes) {
    int length = bytes.length;
    String size = Words.count(length, "byte");
    Bytes start = startOf(bytes);
    if (length >= 4 && OTHER_FILES.contains(start.number(0, 4))) {
      return Optional.of("a binary file that is no card dump");
    }
    if (ULTRALIGHT_LENGTHS.contains(length)
        || hasUltralightUid(start, 0)
        || hasUltralightUid(start, PROXMARK_ULTRALIGHT_HEADER)) {
      return Optional.of(size + ": an Ultralight or NTAG dump, not a MIFARE Classic");
    }
    return length % KEYS_A_SECTOR == 0 && length > KEYS_A_SECTOR && length <= LARGEST_KEY_FILE
        ? Optional.of(
            size
                + ": the size of a Proxmark3 key file for "
                + Words.count(length / KEYS_A_SECTOR, "sector")
                + ", which holds no access bits")
        : Optional.empty();
  }

  private static Bytes startOf(byte[] bytes) {
    return Bytes.of(Arrays.copyOf(bytes, Math.min(bytes.length, CardType.CLASSIC_4K.bytes())));
  }

  /** Why these bytes are no dump. */
  static InputException refusal(byte[] bytes) {
    if (isMangled(bytes)) {
      return Unreadable.damaged(
          Words.count(bytes.length, "byte")
              + " with runs of EF BF BD: a binary that a text editor has damaged for good; dump the"
              + " card again");
    }
    String miss = DumpSizes.describeMiss(bytes.length, 1, "byte");
    Bytes start = startOf(bytes);
    // Among thousands of key files and tags, a few have valid bits or a right BCC by chance.
    int signs =
        trailers(start)
            + (bytes.length >= Geometry.BLOCK_SIZE
                    && DumpSizes.claimedBy(start, Header.NONE).isPresent()
                ? 1
                : 0);
    if (signs > (otherKind(bytes).isPresent() && bytes.length >= 2 * SECTOR_BYTES ? 1 : 0)
        || hasShiftedTrailers(start)) {
      return Unreadable.damaged(
          miss + "; the dump is cut short or has bytes added, so dump the card again");
    }
    return Unreadable.foreign(otherKind(bytes).orElse(miss + ", and no sign of a card in them"));
  }

  private static int trailers(Bytes memory) {
    int valid = 0;
    for (int sector = 0; sector < CardType.CLASSIC_1K.sectors(); sector++) {
      int access =
          Geometry.trailerBlock(sector) * Geometry.BLOCK_SIZE + TrailerField.ACCESS.offset();
      if (access + 3 <= memory.length()
          && AccessBits.decode((int) memory.number(access, 3)).isPresent()) {
        valid++;
      }
    }
    return valid;
  }

  // A run of one byte can be valid too, and says nothing.
  private static boolean hasShiftedTrailers(Bytes memory) {

    int[] validAt = new int[SECTOR_BYTES];
    for (int at = 0; at + 3 <= Math.min(memory.length(), CardType.CLASSIC_1K.bytes()); at++) {
      if (!memory.slice(at, 3).isAll(memory.at(at))
          && AccessBits.decode((int) memory.number(at, 3)).isPresent()
          && ++validAt[at % SECTOR_BYTES] == 4) {
        return true;
      }
    }
    return false;
  }

  // Its seven UID bytes come with two check bytes, the first of which includes the cascade tag.
  private static boolean hasUltralightUid(Bytes bytes, int at) {
    return bytes.length() > at + 8
        && (0x88 ^ bytes.at(at) ^ bytes.at(at + 1) ^ bytes.at(at + 2)) == bytes.at(at + 3)
        && (bytes.at(at + 4) ^ bytes.at(at + 5) ^ bytes.at(at + 6) ^ bytes.at(at + 7))
            == bytes.at(at + 8);
  }

  private static boolean isMangled(byte[] bytes) {
    int replacements = 0;
    for (int i = 0; i + 2 < bytes.length; i++) {
      if (bytes[i] == (byte) 0xEF && bytes[i + 1] == (byte) 0xBF && bytes[i + 2] == (byte) 0xBD) {
        replacements++;
      }
    }
    return replacements >= 3;
  }
}
