package org.mfclint.format;

import java.util.Optional;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;
import org.mfclint.content.Header;
import org.mfclint.source.InputException;
import org.mfclint.source.SourceMap;

/**
 * A card as a dump file gives it.
 *
 * @param memory all that the file holds: the card, then any padding or hidden maker sectors
 */
public record Dump(Card card, Format format, SourceMap source, Header header, Bytes memory) {
  /** A 1K with the two sectors that EV1 and FM11RF08S chips keep for their maker. */
  static final int WITH_MAKER_SECTORS = 1152;

  public Optional<Padding> padding() {
    return memory.length() > card.type().bytes() && memory.length() != WITH_MAKER_SECTORS
        ? Optional.of(new Padding(memory.length()))
        : Optional.empty();
  }

  /** The card's memory with any maker sectors, and without padding. */
  public Bytes contents() {
    return padding().isPresent() ? card.memory() : memory;
  }

  static Dump of(CardType type, Bytes memory, Format format, SourceMap source, Header header)
      throws InputException {
    if (memory.isAll(Bytes.UNKNOWN)) {
      throw InputException.damaged("the file holds no data: every block is empty or unknown");
    }
    return new Dump(
        Card.dumped(type, memory.slice(0, type.bytes())), format, source, header, memory);
  }
}
