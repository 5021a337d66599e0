package org.mfclint.internal.model;

import java.util.Optional;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;
import org.mfclint.card.Key;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.content.Header;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;
import org.mfclint.source.SourceMap;

/**
 * A card as a dump file gives it.
 *
 * @param memory all that the file holds: the card, then any padding or hidden maker sectors
 */
public record Dump(
    Card card, Format format, SourceMap source, Header header, Bytes memory, Rewriter rewriter)
    implements Subject {
  /** A dump that comes from no file. */
  public static Dump of(Card card) {
    return new Dump(
        card,
        Format.RAW,
        (block, index) -> Location.NOWHERE,
        Header.NONE,
        card.memory(),
        Rewriter.NONE);
  }

  /** This dump, in which a key of zeros is real and not masked. */
  public Dump withRealZeroKeys() {
    Card real =
        Card.designed(
            card.type(),
            card.memory(),
            (sector, key) -> Key.of(TrailerField.of(key).numberIn(card.sector(sector).trailer())));
    return new Dump(real, format, source, header, memory, rewriter);
  }

  /** A 1K with the two sectors that EV1 and FM11RF08S chips keep for their maker. */
  public static final int WITH_MAKER_SECTORS = 1152;

  /** The zeros after the card, if the file has any. */
  public Optional<Padding> padding() {
    return memory.length() > card.type().bytes() && memory.length() != WITH_MAKER_SECTORS
        ? Optional.of(new Padding(memory.length()))
        : Optional.empty();
  }

  @Override
  public Bytes contents() {
    return padding().isPresent() ? card.memory() : memory;
  }

  /** The dump of a card whose memory starts with these bytes. Refused if all are unknown. */
  public static Dump of(
      CardType type,
      Bytes memory,
      Format format,
      SourceMap source,
      Header header,
      Rewriter rewriter)
      throws InputException {
    if (memory.isAll(Bytes.UNKNOWN)) {
      throw Unreadable.damaged("the file holds no data: every block is empty or unknown");
    }
    return new Dump(
        Card.dumped(type, memory.slice(0, type.bytes())), format, source, header, memory, rewriter);
  }
}
