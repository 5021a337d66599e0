package org.mfclint.internal.analysis.replay;

import java.util.Optional;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;

/**
 * What is known of the card before a script's first command.
 *
 * @param card its dump or design
 * @param isFactory whether it is a factory card, of the design's size or of one that fits the
 *     script
 * @param writesBlockZero whether it is a gen2 magic card
 */
public record StartingCard(Optional<Card> card, boolean isFactory, boolean writesBlockZero) {
  /** Nothing is known. */
  public static final StartingCard UNKNOWN = new StartingCard(Optional.empty(), false, false);

  /** Whether the card is known to be a genuine one, whose block 0 cannot be written. */
  boolean isGenuine() {
    return !writesBlockZero && (isFactory || card.isPresent());
  }

  Card ofSize(CardType type) {
    return card.orElseGet(
        () ->
            isFactory
                ? Card.factory(type)
                : Card.dumped(type, Bytes.filled(type.bytes(), Bytes.UNKNOWN)));
  }
}
