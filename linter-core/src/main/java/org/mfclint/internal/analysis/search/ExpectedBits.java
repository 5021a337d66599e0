package org.mfclint.internal.analysis.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Chip;
import org.mfclint.access.Condition;
import org.mfclint.access.Geometry;
import org.mfclint.access.Keys;
import org.mfclint.access.Operation;
import org.mfclint.access.Rights;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.model.Ability;
import org.mfclint.internal.model.Design;
import org.mfclint.internal.model.Expectation;
import org.mfclint.lint.Edit;

/** Finds access bits that trip no error, and under which all of a sector's expectations hold. */
public final class ExpectedBits {
  private static final List<Condition> TRAILERS =
      List.of(Condition.C011, Condition.C101, Condition.C001);

  // Of equally near conditions, the one that gives away least comes first.
  private static final List<Condition> DATA =
      List.of(
          Condition.C101,
          Condition.C010,
          Condition.C011,
          Condition.C100,
          Condition.C001,
          Condition.C110,
          Condition.C000);

  private final Design design;
  private final Card card;
  private final Sector.Valid sector;
  private final Chip chip;
  private final Predicate<Key> isPublic;
  private final List<Proof> present;
  private final List<Expectation> expectations;

  /** Searches for one sector of a card, which is the design's own or was made from it. */
  public ExpectedBits(
      Design design,
      Card card,
      Sector.Valid sector,
      Chip chip,
      Predicate<Key> isPublic,
      List<Proof> proofs) {
    this.design = design;
    this.card = card;
    this.sector = sector;
    this.chip = chip;
    this.isPublic = isPublic;
    this.present = new ArrayList<>(proofs);
    present.removeIf(proof -> proof.expected().sector() != sector.number());
    this.expectations = present.stream().map(Proof::expected).toList();
  }

  /**
   * The bits nearest to the present ones.
   *
   * @param keepsLock whether the user accepts the sector's lock, so that it stays if it can
   */
  public Optional<AccessBits> nearest(boolean keepsLock) {
    boolean keysAreFixed = Rights.asPrinted(sector.bits()).changeKeys() == Keys.NEVER;
    Condition unlocked = keysAreFixed ? Condition.C101 : Condition.C011;
    Condition first = keepsLock ? sector.bits().trailer() : unlocked;
    return Stream.concat(Stream.of(first), TRAILERS.stream())
        .distinct()
        // A key B that is hidden now must not be given away to meet a wish.
        .filter(
            trailer ->
                sector.bits().isKeyBReadable()
                    || !sector.bits().withTrailer(trailer).isKeyBReadable())
        .flatMap(trailer -> nearestWith(trailer).stream())
        .findFirst();
  }

  private Optional<AccessBits> nearestWith(Condition trailer) {
    List<AccessBits> fitting = sortedBy(fittingAtOnce(trailer), this::distance);
    for (int index = 0; index < fitting.size(); index++) {
      // If the bits that give away least do not help, the cause is elsewhere.
      if (index == 1 && !holds(sortedBy(fitting, this::givenRights).get(0))) {
        break;
      }
      if (holds(fitting.get(index))) {
        return Optional.of(fitting.get(index));
      }
    }
    return Optional.empty();
  }

  private static List<AccessBits> sortedBy(
      List<AccessBits> all, ToIntFunction<AccessBits> measure) {
    Map<AccessBits, Integer> measured = new HashMap<>();
    all.forEach(bits -> measured.put(bits, measure.applyAsInt(bits)));
    List<AccessBits> sorted = new ArrayList<>(all);
    sorted.sort(Comparator.comparing(measured::get));
    return sorted;
  }

  /** The bits with this trailer under which no expectation fails by a single command. */
  private List<AccessBits> fittingAtOnce(Condition trailer) {
    AccessBits start = sector.bits().withTrailer(trailer);
    List<AccessBits> fitting = fits(start, Geometry.DATA_GROUPS) ? List.of(start) : List.of();
    for (int group = 0; group < Geometry.DATA_GROUPS && !fitting.isEmpty(); group++) {
      List<Condition> conditions = fittingConditions(start, group);
      List<AccessBits> longer = new ArrayList<>();
      for (AccessBits bits : fitting) {
        for (Condition condition : conditions) {
          longer.add(bits.withData(group, condition));
        }
      }
      fitting = longer;
    }
    return fitting;
  }

  // A group's rights depend on its own condition and the trailer's alone.
  private List<Condition> fittingConditions(AccessBits start, int group) {
    List<Condition> conditions = new ArrayList<>(DATA);
    conditions.removeIf(
        condition ->
            !fits(start.withData(group, condition), group)
                || needsReadableKeyB(start.withData(group, condition), group));
    return conditions;
  }

  private boolean needsReadableKeyB(AccessBits bits, int group) {
    return bits.isKeyBReadable()
        && Arrays.stream(Operation.values())
            .anyMatch(
                operation -> Rights.asPrinted(bits).logins(blockOf(group), operation) == Keys.B);
  }

  private int blockOf(int group) {
    return Geometry.firstBlockOfGroup(sector.number(), group);
  }

  private boolean fits(AccessBits bits, int group) {
    Rights rights = Rights.of(bits, chip);
    if (group < Geometry.DATA_GROUPS && (stopsPurse(rights, group) || makesPurse(bits, group))) {
      return false;
    }
    for (Expectation expected : expectations) {
      for (int block : expected.blocks()) {
        if (Geometry.groupOf(block) == group
            && expected.wanted()
                != expected
                    .holder()
                    .isAmong(
                        expected.ability().holders(rights, block),
                        key -> isPublic.test(sector.key(key)))) {
          return false;
        }
      }
    }
    return true;
  }

  /** Nor is a purse where the design has none. */
  private boolean makesPurse(AccessBits bits, int group) {
    boolean isPurse = bits.data(group) == Condition.C110 || bits.data(group) == Condition.C001;
    return isPurse
        && bits.data(group) != sector.bits().data(group)
        && Geometry.dataBlocks(sector.number()).stream()
            .filter(block -> Geometry.groupOf(block) == group)
            .noneMatch(
                block ->
                    design.valueBlocks().contains(block)
                        || expectations.stream()
                            .anyMatch(
                                each ->
                                    each.wanted()
                                        && each.blocks().contains(block)
                                        && each.ability() != Ability.READ
                                        && each.ability() != Ability.WRITE));
  }

  /** A purse that can no longer be spent is no answer, unless the design wishes so. */
  private boolean stopsPurse(Rights rights, int group) {
    return Geometry.dataBlocks(sector.number()).stream()
        .filter(block -> Geometry.groupOf(block) == group && design.valueBlocks().contains(block))
        .filter(
            block ->
                expectations.stream()
                    .noneMatch(
                        each ->
                            !each.wanted()
                                && each.blocks().contains(block)
                                && (each.ability() == Ability.DECREMENT
                                    || each.ability() == Ability.MODIFY)))
        .anyMatch(
            block ->
                rights.holders(block, Operation.DECREMENT) == Keys.NEVER
                    && sector.rights(chip).holders(block, Operation.DECREMENT) != Keys.NEVER);
  }

  private int givenRights(AccessBits bits) {
    return Long.bitCount(rightsOf(bits));
  }

  private int distance(AccessBits bits) {
    int distance = 4 * Long.bitCount(rightsOf(bits) ^ rightsOf(sector.bits()));
    for (int group = 0; group < Geometry.DATA_GROUPS; group++) {
      distance += bits.data(group) == sector.bits().data(group) ? 0 : 1;
    }
    return distance;
  }

  /** A bit for each group, operation and key. */
  private long rightsOf(AccessBits bits) {
    Rights rights = Rights.of(bits, chip);
    long all = 0;
    for (int group = 0; group < Geometry.DATA_GROUPS; group++) {
      for (Operation operation : Operation.values()) {
        all = all << 2 | rights.holders(blockOf(group), operation).ordinal();
      }
    }
    return all;
  }

  /** Whether each of the sector's expectations that holds now would hold under these bits. */
  public boolean keepsWhatHolds(AccessBits bits) {
    return present.isEmpty() || allAfter(bits, result -> true);
  }

  private boolean holds(AccessBits bits) {
    return allAfter(
        bits, result -> result != Proof.Result.BROKEN && result != Proof.Result.TRANSFER_MAY_WRITE);
  }

  private boolean allAfter(AccessBits bits, Predicate<Proof.Result> isGoodEnough) {
    Bytes memory =
        new Edit(
                Geometry.trailerBlock(sector.number()),
                TrailerField.ACCESS.offset(),
                Bytes.ofNumber(bits.encode(), 3))
            .applyTo(card.memory());
    Prover prover =
        new Prover(
            design,
            Card.designed(card.type(), memory, (number, key) -> card.sector(number).key(key)),
            chip,
            isPublic);
    for (Proof before : present) {
      Proof.Result after = prover.prove(before.expected()).result();
      if (after != Proof.Result.HOLDS
          && (before.result() == Proof.Result.HOLDS || !isGoodEnough.test(after))) {
        return false;
      }
    }
    return true;
  }
}
