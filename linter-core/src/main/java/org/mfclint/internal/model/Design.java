package org.mfclint.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mfclint.access.Chip;
import org.mfclint.access.KeyType;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.SourceMap;

/**
 * The card that an issuer means, and what they expect of it.
 *
 * @param givenBlocks the data blocks whose contents the design states
 * @param valueBlocks those of them that it declares as values
 * @param keyBAsData the sectors whose key B it declares as storage
 * @param bases the texts of the designs that it extends, by the path that their places have
 */
public record Design(
    Card card,
    Optional<Chip> chip,
    List<Expectation> expectations,
    List<Waiver> waivers,
    Set<Integer> givenBlocks,
    Set<Integer> valueBlocks,
    Set<Integer> keyBAsData,
    Set<Bytes> overriddenKeys,
    SourceMap source,
    Rewriter rewriter,
    Map<String, SourceText> bases)
    implements Subject {

  /** The environment variables that would have to be set for every key to have a value. */
  public List<String> unsetVariables() {
    return Variables.unset(
        card.sectors().stream()
            .flatMap(sector -> Stream.of(sector.key(KeyType.A), sector.key(KeyType.B)))
            .toList());
  }
}
