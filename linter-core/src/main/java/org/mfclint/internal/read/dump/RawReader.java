package org.mfclint.internal.read.dump;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.CardType;
import org.mfclint.internal.content.Header;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.Replacement;
import org.mfclint.internal.read.detect.CardSigns;
import org.mfclint.internal.read.detect.Detection;
import org.mfclint.internal.read.detect.Detection.Kind;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.SourceText;
import org.mfclint.internal.text.Words;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;
import org.mfclint.source.SourceMap;

/** Reads a binary dump, or says what else the binary is. */
public final class RawReader {
  private static final SourceMap OFFSETS =
      (block, index) -> Location.atOffset(Math.max(0, block) * Geometry.BLOCK_SIZE + index);
  private static final int KEYS_A_SECTOR = 12;
  private static final int LARGEST_KEY_FILE = 40 * KEYS_A_SECTOR;
  private static final int PROXMARK_ULTRALIGHT_HEADER = 56;
  private static final Set<Integer> ULTRALIGHT_LENGTHS =
      Set.of(64, 80, 164, 176, 180, 540, 572, 924);

  // A dump that a text editor has saved is up to three times as long.
  private static final int LONGEST_DAMAGED = 3 * CardType.CLASSIC_4K.bytes();
  private static final String MANGLED = "\u00EF\u00BF\u00BD".repeat(3);

  private RawReader() {}

  /** Whether a raw dump of some card has this length. */
  public static boolean isDumpLength(int bytes) {
    return DumpSizes.isDumpLength(bytes);
  }

  /** Whether the bytes have a dump's length, and signs of a card. */
  public static boolean isPlainlyOne(byte[] bytes) {
    return isDumpLength(bytes.length) && CardSigns.areIn(Bytes.of(bytes));
  }

  /** Whether the bytes may be a raw dump, whole or damaged. */
  public static boolean mayBeOne(byte[] bytes) {
    return isDumpLength(bytes.length) || !SourceText.startsAsText(bytes);
  }

  /** What a binary is. */
  public static Detection detect(byte[] bytes) {
    if (isPlainlyOne(bytes)) {
      return new Detection(Kind.CLAIMED, "a raw dump", () -> read(bytes));
    }
    String size = Words.count(bytes.length, "byte");
    boolean isSmall = bytes.length <= LONGEST_DAMAGED;
    if (isSmall && new String(bytes, ISO_8859_1).contains(MANGLED)) {
      return Detection.unread(
          Kind.SUSPECT,
          size
              + " with runs of EF BF BD: a binary that a text editor has damaged permanently; dump"
              + " the card again");
    }
    if (isDumpLength(bytes.length)) {
      return new Detection(Kind.BARE, "a raw dump", () -> read(bytes));
    }
    String miss = DumpSizes.describeMiss(bytes.length, 1, "byte");
    if (CardSigns.areIn(startOf(bytes))
        || (isSmall
            && CardSigns.areShiftedIn(
                Bytes.of(
                    Arrays.copyOf(bytes, Math.min(bytes.length, CardType.CLASSIC_2K.bytes())))))) {
      return Detection.unread(
          Kind.SUSPECT,
          miss + "; the dump is cut short or has bytes added, so dump the card again");
    }
    return otherKind(bytes)
        .map(kind -> Detection.unread(Kind.OTHER_KIND, size + ": " + kind))
        .orElseGet(
            () -> Detection.unread(Kind.UNRELATED, miss + ", and no sign of a card in them"));
  }

  private static Document read(byte[] bytes) throws InputException {
    Bytes memory = Bytes.of(bytes);
    return Document.of(
        Dump.of(
            DumpSizes.withoutPadding(memory),
            memory,
            Format.RAW,
            OFFSETS,
            Header.NONE,
            wanted -> changes(memory, wanted)));
  }

  private static List<Replacement> changes(Bytes memory, Bytes wanted) {
    return IntStream.range(0, wanted.length())
        .filter(at -> wanted.at(at) != memory.at(at))
        .mapToObj(at -> new Replacement(Location.atOffset(at), Hex.of(wanted.at(at))))
        .toList();
  }

  private static Optional<String> otherKind(byte[] bytes) {
    int length = bytes.length;
    Bytes start = startOf(bytes);
    if (ULTRALIGHT_LENGTHS.contains(length)
        || hasUltralightUid(start, 0)
        || hasUltralightUid(start, PROXMARK_ULTRALIGHT_HEADER)) {
      return Optional.of("an Ultralight or NTAG dump, not a MIFARE Classic");
    }
    return length % KEYS_A_SECTOR == 0 && length > KEYS_A_SECTOR && length <= LARGEST_KEY_FILE
        ? Optional.of(
            "the size of a Proxmark3 key file for "
                + Words.count(length / KEYS_A_SECTOR, "sector")
                + ", which holds no access bits")
        : Optional.empty();
  }

  private static Bytes startOf(byte[] bytes) {
    return Bytes.of(Arrays.copyOf(bytes, Math.min(bytes.length, CardType.CLASSIC_1K.bytes())));
  }

  // Its seven UID bytes come with two check bytes, the first of which includes the cascade tag.
  private static boolean hasUltralightUid(Bytes bytes, int at) {
    return bytes.length() > at + 8
        && (0x88 ^ bytes.at(at) ^ bytes.at(at + 1) ^ bytes.at(at + 2)) == bytes.at(at + 3)
        && (bytes.at(at + 4) ^ bytes.at(at + 5) ^ bytes.at(at + 6) ^ bytes.at(at + 7))
            == bytes.at(at + 8);
  }
}
