package org.mfclint.internal.analysis.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Chip;
import org.mfclint.access.Condition;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.content.ValueBlock;
import org.mfclint.internal.model.Ability;
import org.mfclint.lint.Edit;

/** One holder's reach on a card whose gaps are all filled in their favour. */
final class WorstCase {
  private final Card card;
  private final CollectedKeys keys;
  private final Card filled;
  private final Search search;
  private final Keyring keyring;
  private final boolean hasGaps;

  WorstCase(Card card, Chip chip, KeyFields fields, int ownKey) {
    this.card = card;
    this.keys = new CollectedKeys(card, chip, fields, ownKey, true);
    Bytes memory = card.memory();
    for (Sector sector : card.sectors()) {
      if (!(sector instanceof Sector.Valid)) {
        // These bits give everything to the key that the holder has.
        boolean hasKeyA = keys.has(fields.id(sector.number(), KeyType.A));
        AccessBits open = AccessBits.of(Condition.C000, hasKeyA ? Condition.C001 : Condition.C011);
        memory =
            new Edit(
                    Geometry.trailerBlock(sector.number()),
                    TrailerField.ACCESS.offset(),
                    Bytes.ofNumber(open.encode(), 3))
                .applyTo(memory);
      }
    }
    this.filled =
        Card.designed(card.type(), memory, (sector, type) -> card.sector(sector).key(type));
    this.search = new Search(filled, chip, fields, true);
    this.keyring = new Keyring(filled, fields, ownKey, keys::has);
    this.hasGaps = fields.hasGaps();
  }

  /** The unknown parts of the card through which the holder may gain an ability. */
  Set<String> gapsThatMayAllow(Ability ability, int block) {
    List<CardCommand> way =
        hasGaps ? search.shortest(keyring, ability, block).orElse(List.of()) : List.of();
    Set<String> gaps = new LinkedHashSet<>(keys.toLogIn(way).gaps());
    for (CardCommand command : way) {
      if (command instanceof CardCommand.Login login
          && !(card.sector(login.sector()) instanceof Sector.Valid)) {
        gaps.add(CollectedKeys.bitsOf(login.sector()));
      } else if (command instanceof CardCommand.OnBlock on && !card.block(on.block()).isKnown()) {
        gaps.add(CollectedKeys.contentsOf(on.block()));
      }
    }
    return gaps;
  }

  /** Whether the holder may get a value from some other block, and transfer it to this one. */
  boolean mayTransferTo(int block) {
    return reaches(Ability.DECREMENT, block)
        && IntStream.range(1, card.type().blocks())
            .filter(
                other ->
                    other != block
                        && !Geometry.isTrailer(other)
                        && keyring.canEnter(Geometry.sectorOf(other)))
            .anyMatch(
                other ->
                    reaches(Ability.DECREMENT, other)
                        && (mayHoldValue(other) || reaches(Ability.WRITE, other)));
  }

  private boolean mayHoldValue(int block) {
    return !filled.block(block).isKnown() || ValueBlock.parse(filled.block(block)).isPresent();
  }

  private boolean reaches(Ability ability, int block) {
    return search.shortest(keyring, ability, block).isPresent();
  }
}
