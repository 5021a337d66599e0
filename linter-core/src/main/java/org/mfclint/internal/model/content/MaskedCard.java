package org.mfclint.internal.model.content;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.text.Hex;

/** A card's bytes as they may be shown: with stars wherever a secret key is, or may be. */
public final class MaskedCard {
  private static final int KEY_BYTES = 6;

  private final Card card;
  private final BitSet hidden = new BitSet();
  private final Set<Long> pieces = new HashSet<>();
  private final int pieceDigits;

  /**
   * Finds what to hide.
   *
   * @param related other cards, whose keys must not show in this one's data either
   * @param pieceDigits how many digits of a key in a row are too many
   */
  MaskedCard(Card card, List<Card> related, KeyMask mask, int pieceDigits) {
    this.card = card;
    this.pieceDigits = pieceDigits;
    if (mask.showsKeys()) {
      return;
    }
    for (int block = 0; block < card.type().blocks(); block++) {
      boolean cautious = pieceDigits == KeyMask.SHORTEST_PIECE;
      if (Geometry.isTrailer(block) || StrayTrailer.mayBeIn(card, block, cautious)) {
        hideTrailerAt(block * Geometry.BLOCK_SIZE);
      }
    }
    card.sectors().stream()
        .filter(Sector.Invalid.class::isInstance)
        .forEach(this::hideShiftedTrailer);
    related.forEach(
        other ->
            other
                .sectors()
                .forEach(
                    sector -> {
                      remember(TrailerField.KEY_A.in(sector.trailer()));
                      remember(TrailerField.KEY_B.in(sector.trailer()));
                    }));
    mask.besideCard.forEach(this::remember);
    if (!pieces.isEmpty()) {
      hideAll(pieceDigits, pieces::contains);
    }
    mask.ofOtherCards.forEach(others -> hideAll(others.digits, others::has));
  }

  private void hideTrailerAt(int address) {
    for (KeyType type : KeyType.values()) {
      // What has left one end of a shifted dump may have come back at the other.
      int from = address + TrailerField.of(type).offset();
      int[] places =
          IntStream.range(from, from + KEY_BYTES)
              .map(at -> Math.floorMod(at, card.memory().length()))
              .toArray();
      boolean isInside = places[0] < places[KEY_BYTES - 1];
      if (remember(
          isInside
              ? card.memory().slice(places[0], KEY_BYTES)
              : Bytes.filled(KEY_BYTES, Bytes.UNKNOWN))) {
        Arrays.stream(places).forEach(hidden::set);
      }
    }
  }

  // Bytes that were lost or added move a trailer's keys into its other fields and its neighbours.
  private void hideShiftedTrailer(Sector sector) {
    int trailer = Geometry.trailerBlock(sector.number()) * Geometry.BLOCK_SIZE;
    int access = TrailerField.ACCESS.offset();
    Bytes ring = Bytes.join(List.of(card.memory(), card.memory().slice(0, 4)));
    for (int address = trailer - 2 * Geometry.BLOCK_SIZE;
        address <= trailer + 2 * Geometry.BLOCK_SIZE;
        address++) {
      if (StrayTrailer.isUsualAccess(ring.slice((address + access) % card.memory().length(), 4))) {
        hideTrailerAt(address);
      }
    }
  }

  /** Notes the pieces of a key, and says whether it is a secret. */
  private boolean remember(Bytes key) {
    if (Key.of(key.number(0, KEY_BYTES)).isWellKnown()) {
      return false;
    }
    String digits = key.hex();
    for (int from = 0; from + pieceDigits <= digits.length(); from++) {
      String piece = digits.substring(from, from + pieceDigits);
      // A run of one digit is everywhere, and tells nothing.
      if (piece.indexOf('?') < 0 && piece.chars().anyMatch(digit -> digit != piece.charAt(0))) {
        pieces.add(Long.parseLong(piece, 16));
      }
    }
    return true;
  }

  private void hideAll(int length, LongPredicate isSecret) {
    Window asBytes = new Window(length, isSecret);
    Window asText = new Window(length, isSecret);
    for (int address = 0; address < card.memory().length(); address = KeyCopy.next(address)) {
      int value = card.memory().at(address);
      asBytes.add(value >> 4, address);
      asBytes.add(value < 0 ? value : value & 0xF, address);
      if (value > 0 && Hex.digit((char) value) >= 0) {
        asText.add(Hex.digit((char) value), address);
      }
    }
    for (Sector sector : card.sectors()) {
      int from =
          Geometry.trailerBlock(sector.number()) * Geometry.BLOCK_SIZE
              + TrailerField.ACCESS.offset();
      asBytes.add(-1, from);
      for (int address = from; !(sector instanceof Sector.Valid) && address < from + 4; address++) {
        int value = card.memory().at(address);
        asBytes.add(value >> 4, address);
        asBytes.add(value < 0 ? value : value & 0xF, address);
      }
    }
  }

  /** The last digits that were seen, with their addresses. */
  private final class Window {
    private final int[] addresses;
    private final LongPredicate isSecret;
    private long digits;
    private int count;

    Window(int length, LongPredicate isSecret) {
      this.addresses = new int[length];
      this.isSecret = isSecret;
    }

    void add(int digit, int address) {
      if (digit < 0) {
        count = 0;
        return;
      }
      digits = (digits << 4 | digit) & ((1L << (4 * addresses.length)) - 1);
      addresses[count++ % addresses.length] = address;
      if (count >= addresses.length && digits != 0 && isSecret.test(digits)) {
        Arrays.stream(addresses).forEach(hidden::set);
      }
    }
  }

  /** The card itself, with nothing hidden. */
  public Card card() {
    return card;
  }

  /** Whether any byte of the block is hidden, so that its text or value must not be shown. */
  public boolean hides(int block) {
    int next = hidden.nextSetBit(block * Geometry.BLOCK_SIZE);
    return next >= 0 && next < (block + 1) * Geometry.BLOCK_SIZE;
  }

  /** The block's 32 digits. */
  public String block(int block) {
    return digits(block, 0, Geometry.BLOCK_SIZE, "");
  }

  /** A field of a sector's trailer, with this text between its bytes. */
  public String field(int sector, TrailerField field, String separator) {
    return digits(Geometry.trailerBlock(sector), field.offset(), field.length(), separator);
  }

  /** The UID's digits, where block 0's layout is known. */
  public Optional<String> uid(Identity identity) {
    return identity.uid().map(uid -> digits(0, 0, uid.length(), ""));
  }

  private String digits(int block, int index, int length, String separator) {
    StringBuilder text = new StringBuilder();
    for (int address = block * Geometry.BLOCK_SIZE + index, left = length;
        left > 0;
        address++, left--) {
      int value = card.memory().at(address);
      text.append(value == Bytes.UNKNOWN ? "??" : hidden.get(address) ? "**" : Hex.of(value))
          .append(left > 1 ? separator : "");
    }
    return text.toString();
  }

  /** A text, with stars for each piece of one of this card's keys, whatever stands in between. */
  public String hideIn(String text) {
    char[] shown = text.toCharArray();
    int[] places =
        IntStream.range(0, shown.length)
            .filter(at -> Hex.digit(shown[at]) >= 0 && !text.regionMatches(true, at, "0x", 0, 2))
            .toArray();
    long digits = 0;
    for (int i = 0; i < places.length; i++) {
      digits = (digits << 4 | Hex.digit(text.charAt(places[i]))) & ((1L << (4 * pieceDigits)) - 1);
      for (int back = 0;
          back < pieceDigits && i + 1 >= pieceDigits && pieces.contains(digits);
          back++) {
        shown[places[i - back]] = '*';
      }
    }
    return new String(shown);
  }
}
