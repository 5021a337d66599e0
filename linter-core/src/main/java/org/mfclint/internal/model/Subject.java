package org.mfclint.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.internal.content.Header;
import org.mfclint.internal.content.Identity;
import org.mfclint.internal.secrets.KeyMask;
import org.mfclint.internal.secrets.MaskedCard;
import org.mfclint.source.SourceMap;

/** One thing that the rules judge: a card, with the place of each of its bytes in a file. */
public sealed interface Subject permits Dump, Design, ScriptedCard, Literal {
  /** The card's bytes, as far as the file gives them. */
  Card card();

  /** Where each byte stands in the file. */
  SourceMap source();

  /** The card's memory with any hidden maker sectors. */
  default Bytes contents() {
    return card().memory();
  }

  /** How to edit the file that it comes from. */
  default Rewriter rewriter() {
    return Rewriter.NONE;
  }

  /** What the file says of the card apart from its blocks. */
  default Header header() {
    return Header.NONE;
  }

  /** The keys that a design's bases or defaults give in vain. They are secret all the same. */
  default Set<Bytes> overriddenKeys() {
    return Set.of();
  }

  /** Every key that the file gives for this card. */
  default List<Bytes> keys() {
    return Stream.concat(KeyMask.keysOf(card()).stream(), overriddenKeys().stream()).toList();
  }

  /** The card as a report may show it. */
  default MaskedCard shownUnder(KeyMask mask, Card... related) {
    return mask.alsoHiding(overriddenKeys()).on(card(), related);
  }

  /** This subject, if it is a design. */
  default Optional<Design> asDesign() {
    return this instanceof Design design ? Optional.of(design) : Optional.empty();
  }

  /** Block 0, read with the header's help. */
  default Identity identity() {
    return Identity.of(card().block(0), header());
  }
}
