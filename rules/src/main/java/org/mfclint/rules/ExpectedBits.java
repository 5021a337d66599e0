package org.mfclint.rules;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Condition;
import org.mfclint.access.Geometry;
import org.mfclint.access.Keys;
import org.mfclint.access.Operation;
import org.mfclint.access.Rights;
import org.mfclint.card.Card;
import org.mfclint.card.Sector;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.internal.analysis.search.Search;
import org.mfclint.internal.model.Design;
import org.mfclint.internal.model.Expectation;
import org.mfclint.lint.Edit;

/** Finds access bits that trip no error and do what a design expects of a sector. */
final class ExpectedBits {
  private static final List<Condition> TRAILERS =
      List.of(Condition.C011, Condition.C101, Condition.C001);

  // Of equally near conditions, the one that gives away least comes first.
  private static final List<Condition> DATA =
      List.of(
          Condition.C101,
          Condition.C010,
          Condition.C011,
          Condition.C001,
          Condition.C100,
          Condition.C110,
          Condition.C000);

  private final SubjectContext context;
  private final Sector.Valid sector;
  private final List<Expectation> expectations;

  ExpectedBits(SubjectContext context, Sector.Valid sector, Design design) {
    this.context = context;
    this.sector = sector;
    this.expectations =
        design.expectations().stream().filter(each -> each.sector() == sector.number()).toList();
  }

  /** Bits under which this one holds, and none of the sector's others fails at once. */
  Optional<AccessBits> fixing(Expectation failed) {
    return Stream.concat(Stream.of(Advice.repair(sector.bits()).trailer()), TRAILERS.stream())
        .distinct()
        .flatMap(trailer -> nearestWith(trailer).stream())
        .filter(bits -> Advice.repair(bits).equals(bits))
        .filter(bits -> failed.wanted() || isOutOfReach(bits, failed))
        .findFirst();
  }

  // Under one trailer the groups do not affect each other, so each is chosen on its own.
  private Optional<AccessBits> nearestWith(Condition trailer) {
    Optional<AccessBits> bits =
        Optional.of(sector.bits().withTrailer(trailer))
            .filter(start -> fits(start, Geometry.DATA_GROUPS));
    for (int group = 0; group < Geometry.DATA_GROUPS && bits.isPresent(); group++) {
      bits = nearestIn(bits.get(), group);
    }
    return bits;
  }

  private Optional<AccessBits> nearestIn(AccessBits bits, int group) {
    return Stream.concat(Stream.of(bits.data(group)).filter(DATA::contains), DATA.stream())
        .map(condition -> bits.withData(group, condition))
        .filter(candidate -> fits(candidate, group))
        .min(Comparator.comparingInt(candidate -> changedRights(bits, candidate, group)));
  }

  private int changedRights(AccessBits from, AccessBits to, int group) {
    int block = Geometry.firstBlockOfGroup(sector.number(), group);
    int changed = 0;
    for (Operation operation : Operation.values()) {
      Keys before = Rights.of(from, context.chip()).holders(block, operation);
      Keys after = Rights.of(to, context.chip()).holders(block, operation);
      changed += Integer.bitCount(before.ordinal() ^ after.ordinal());
    }
    return changed;
  }

  private boolean fits(AccessBits bits, int group) {
    Rights rights = Rights.of(bits, context.chip());
    for (Expectation expected : expectations) {
      for (int block : expected.blocks()) {
        if (Geometry.groupOf(block) == group
            && expected.wanted()
                != expected
                    .holder()
                    .isAmong(
                        expected.ability().holders(rights, block),
                        key -> context.isPublic(sector.key(key)))) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean isOutOfReach(AccessBits bits, Expectation never) {
    Card card = context.card();
    Edit edit = Advice.edit(sector, bits).orElseThrow();
    Card fixed =
        Card.designed(
            card.type(),
            edit.applyTo(card.memory()),
            (number, key) -> card.sector(number).key(key));
    Search search = new Search(fixed, context.chip(), context::isPublic);
    Sector.Valid changed = (Sector.Valid) fixed.sector(sector.number());
    return never.blocks().stream()
        .allMatch(
            block -> search.shortest(changed, never.holder(), never.ability(), block).isEmpty());
  }
}
