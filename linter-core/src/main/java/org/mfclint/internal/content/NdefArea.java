package org.mfclint.internal.content;

import java.util.List;
import java.util.Optional;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;

/** The data blocks of a card's NDEF sectors, joined: a run of TLVs. */
public record NdefArea(List<Integer> blocks, Bytes bytes) {
  private static final int PADDING = 0x00;
  private static final int MESSAGE = 0x03;
  private static final int TERMINATOR = 0xFE;
  private static final int LONG_LENGTH = 0xFF;

  /** A TLV that starts at {@code start}, whose value is {@code length} bytes from {@code value}. */
  public record Tlv(int start, int value, int length) {}

  /** The area that these sectors form on a card. */
  public static NdefArea of(Card card, List<Integer> sectors) {
    List<Integer> blocks = blocksOf(sectors);
    return new NdefArea(blocks, Bytes.join(blocks.stream().map(card::block).toList()));
  }

  /** The data blocks of these sectors, in order. */
  public static List<Integer> blocksOf(List<Integer> sectors) {
    return sectors.stream().flatMap(sector -> Geometry.dataBlocks(sector).stream()).toList();
  }

  /** The TLV of a message, which may be too long for the room, and a terminator if that fits. */
  public static Bytes wrap(Bytes message, int room) {
    Bytes length =
        message.length() < LONG_LENGTH
            ? Bytes.ofNumber(message.length(), 1)
            : Bytes.ofNumber(LONG_LENGTH << 16 | message.length(), 3);
    Bytes tlv = Bytes.join(List.of(Bytes.ofNumber(MESSAGE, 1), length, message));
    return tlv.length() < room ? Bytes.join(List.of(tlv, Bytes.ofNumber(TERMINATOR, 1))) : tlv;
  }

  /** The TLV that claims more bytes than the sectors have. */
  public Optional<Tlv> overrun() {
    return last().filter(tlv -> !fits(tlv));
  }

  /** The bytes of the first message, if it fits into the area. */
  public Optional<Bytes> message() {
    return last().filter(this::fits).map(tlv -> bytes.slice(tlv.value(), tlv.length()));
  }

  // Readers stop at the first message, so what follows it is nobody's concern.
  private Optional<Tlv> last() {
    int at = 0;
    while (at < bytes.length() && bytes.at(at) != TERMINATOR && bytes.at(at) != Bytes.UNKNOWN) {
      if (bytes.at(at) == PADDING) {
        at++;
        continue;
      }
      boolean isLong = at + 1 < bytes.length() && bytes.at(at + 1) == LONG_LENGTH;
      int value = at + (isLong ? 4 : 2);
      int lengthBytes = isLong ? 2 : 1;
      int length =
          value > bytes.length() ? 0 : (int) bytes.number(value - lengthBytes, lengthBytes);
      if (length < 0) {
        break;
      }
      Tlv tlv = new Tlv(at, value, length);
      if (bytes.at(at) == MESSAGE || !fits(tlv)) {
        return Optional.of(tlv);
      }
      at = value + length;
    }
    return Optional.empty();
  }

  private boolean fits(Tlv tlv) {
    return tlv.value() + tlv.length() <= bytes.length();
  }
}
