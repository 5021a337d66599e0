package org.mfclint.internal.analysis.search;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.mfclint.access.Chip;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.internal.content.ProbableChip;
import org.mfclint.internal.content.ValueBlock;
import org.mfclint.internal.model.Ability;
import org.mfclint.internal.model.Design;
import org.mfclint.internal.model.Expectation;
import org.mfclint.internal.model.Holder;
import org.mfclint.internal.model.Subject;
import org.mfclint.internal.text.Words;

/**
 * Settles a design's expectations on one card. A {@code never} is broken if there is a way through
 * what is known, and holds if there is none even where every gap is filled in the holder's favour.
 */
public final class Prover {
  private final Design design;
  private final Card card;
  private final Chip chip;
  private final Search search;

  Prover(Design design, Card card, Chip chip, Predicate<Key> isPublic) {
    this.design = design;
    this.card = card;
    this.chip = chip;
    this.search = new Search(card, chip, isPublic);
  }

  /** A proof for each expectation, on the design itself or on a dump that was made from it. */
  public static List<Proof> prove(
      Design design, Subject subject, Chip chip, Predicate<Key> isPublic) {
    if (design.expectations().isEmpty()) {
      return List.of();
    }
    Prover prover = new Prover(design, subject.card(), chip, isPublic);
    return design.expectations().stream()
        .filter(expected -> expected.sector() < subject.card().type().sectors())
        .map(prover::prove)
        .toList();
  }

  Proof prove(Expectation expected) {
    return expected.wanted() ? can(expected) : never(expected);
  }

  private Proof can(Expectation expected) {
    if (!(card.sector(expected.sector()) instanceof Sector.Valid sector)) {
      return unproved(
          expected,
          Proof.Result.LACKS_BYTES,
          expected.blocks(),
          CollectedKeys.bitsOf(expected.sector()));
    }
    List<Integer> denied = new ArrayList<>(expected.blocks());
    denied.removeIf(block -> search.canNow(sector, expected.holder(), expected.ability(), block));
    for (KeyType type : KeyType.values()) {
      boolean mayBePublic = expected.holder() == Holder.ANYONE && !sector.key(type).isIdentified();
      if (mayBePublic
          && !denied.isEmpty()
          && denied.stream()
              .allMatch(
                  block -> expected.ability().holders(sector.rights(chip), block).has(type))) {
        return unproved(
            expected, Proof.Result.LACKS_BYTES, denied, CollectedKeys.keyOf(sector.number(), type));
      }
    }
    return new Proof(
        expected,
        denied.isEmpty() ? Proof.Result.HOLDS : Proof.Result.BROKEN,
        denied,
        List.of(),
        "");
  }

  private Proof never(Expectation expected) {
    // Blocks of one group and one kind have the same rights, so one search answers for them all.
    Map<Integer, Proof> byKind = new HashMap<>();
    Map<Proof.Result, List<Integer>> blocks = new EnumMap<>(Proof.Result.class);
    Proof worst = new Proof(expected, Proof.Result.HOLDS, List.of(), List.of(), "");
    for (int block : expected.blocks()) {
      int kind =
          4 * Geometry.groupOf(block)
              + (holdsNoValue(block) ? 2 : 0)
              + (card.block(block).isKnown() ? 1 : 0);
      Proof proof = byKind.computeIfAbsent(kind, unused -> never(expected, block));
      blocks.computeIfAbsent(proof.result(), unused -> new ArrayList<>()).add(block);
      worst = isWorse(proof, worst) ? proof : worst;
    }
    return new Proof(
        expected,
        worst.result(),
        blocks.getOrDefault(worst.result(), List.of()),
        worst.way(),
        worst.missing());
  }

  private static boolean isWorse(Proof proof, Proof other) {
    return proof.result() == Proof.Result.BROKEN
        ? other.result() != Proof.Result.BROKEN || proof.way().size() < other.way().size()
        : other.result() != Proof.Result.BROKEN && proof.result().compareTo(other.result()) > 0;
  }

  private Proof never(Expectation expected, int block) {
    Holder holder = expected.holder();
    Ability asked = expected.ability();
    boolean overwrites = (asked == Ability.WRITE || asked == Ability.MODIFY) && holdsNoValue(block);
    Ability ability = overwrites ? Ability.WRITE : asked;
    Optional<List<CardCommand>> way =
        card.sector(expected.sector()) instanceof Sector.Valid sector
            ? search.shortest(sector, holder, ability, block)
            : Optional.empty();
    if (way.isPresent()) {
      return new Proof(expected, Proof.Result.BROKEN, List.of(block), way.get(), "");
    }
    Optional<ProbableChip> backdoor =
        asked == Ability.READ
            ? ProbableChip.of(card).filter(ProbableChip::hasBackdoor)
            : Optional.empty();
    if (backdoor.isPresent()) {
      return unproved(
          expected, Proof.Result.BACKDOOR_MAY_READ, List.of(block), backdoor.get().name());
    }
    if (asked == Ability.READ && ProbableChip.mayHaveBackdoor(card)) {
      return unproved(
          expected, Proof.Result.LACKS_BYTES, List.of(block), CollectedKeys.contentsOf(0));
    }
    if (!overwrites && !search.hasGaps()) {
      return new Proof(expected, Proof.Result.HOLDS, List.of(), List.of(), "");
    }
    WorstCase worst = search.worstCase(expected.sector(), holder);
    // A block with unknown bytes may hold a value after all.
    Set<String> gaps = worst.gapsThatMayAllow(card.block(block).isKnown() ? ability : asked, block);
    if (!gaps.isEmpty()) {
      return unproved(expected, Proof.Result.LACKS_BYTES, List.of(block), Words.and(gaps));
    }
    return overwrites && worst.mayTransferTo(block)
        ? unproved(expected, Proof.Result.TRANSFER_MAY_WRITE, List.of(block), "")
        : new Proof(expected, Proof.Result.HOLDS, List.of(), List.of(), "");
  }

  /** A block that the design leaves out may get a value later. */
  private boolean holdsNoValue(int block) {
    return design.givenBlocks().contains(block)
        && !design.valueBlocks().contains(block)
        && ValueBlock.parse(card.block(block)).isEmpty();
  }

  private static Proof unproved(
      Expectation expected, Proof.Result why, List<Integer> blocks, String missing) {
    return new Proof(expected, why, blocks, List.of(), missing);
  }
}
