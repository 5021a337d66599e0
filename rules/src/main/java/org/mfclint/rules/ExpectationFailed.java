package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Chip;
import org.mfclint.access.Condition;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.access.Keys;
import org.mfclint.access.Rights;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.design.Design;
import org.mfclint.design.Expectation;
import org.mfclint.lint.FactRule;
import org.mfclint.lint.Message;
import org.mfclint.lint.Place;
import org.mfclint.lint.RuleContext;
import org.mfclint.search.CardCommand;
import org.mfclint.search.Holder;
import org.mfclint.search.Search;

public final class ExpectationFailed extends BuiltInRule implements FactRule<Design> {
  public ExpectationFailed() {
    super("expectation-failed", "A design's `expect` does not hold", ERROR, ERROR, ERROR);
  }

  @Override
  public Class<Design> needs() {
    return Design.class;
  }

  @Override
  public void check(RuleContext context, Design design) {
    if (design.expectations().isEmpty()) {
      return;
    }
    Search search = new Search(context.card(), context.chip(), context::isPublic);
    for (Expectation expected : design.expectations()) {
      if (context.card().sector(expected.sector()) instanceof Sector.Valid sector) {
        if (expected.wanted()) {
          checkCan(context, search, sector, expected);
        } else {
          checkNever(context, search, sector, expected);
        }
      }
    }
  }

  private static void checkCan(
      RuleContext context, Search search, Sector.Valid sector, Expectation expected) {
    List<Integer> denied = new ArrayList<>(expected.blocks());
    denied.removeIf(block -> search.canNow(sector, expected.holder(), expected.ability(), block));
    if (!denied.isEmpty()) {
      context.report(
          place(expected, denied),
          blocks -> explainDenied(context, sector, expected, denied.get(0), blocks));
    }
  }

  private static void checkNever(
      RuleContext context, Search search, Sector.Valid sector, Expectation expected) {
    // A group's blocks have the same rights, so one search answers for them all.
    Map<Integer, Optional<List<CardCommand>>> byGroup = new TreeMap<>();
    List<Integer> reached = new ArrayList<>();
    for (int block : expected.blocks()) {
      if (byGroup
          .computeIfAbsent(
              Geometry.groupOf(block),
              group -> search.shortest(sector, expected.holder(), expected.ability(), block))
          .isPresent()) {
        reached.add(block);
      }
    }
    if (!reached.isEmpty()) {
      List<CardCommand> way =
          byGroup.values().stream()
              .flatMap(Optional::stream)
              .min(Comparator.comparingInt(List::size))
              .orElseThrow();
      context.report(
          place(expected, reached),
          blocks -> explainReached(context, sector, expected, way, blocks));
    }
  }

  private static Place place(Expectation expected, List<Integer> blocks) {
    return Place.trailer(expected.sector(), TrailerField.ACCESS)
        .affecting(blocks)
        .writtenAt(expected.at());
  }

  private static String action(Expectation expected, String blocks) {
    return switch (expected.ability()) {
      case CHANGE_KEYS -> "change the keys";
      case CHANGE_ACCESS -> "change the access bits";
      case INCREMENT -> (expected.wanted() ? "increment " : "raise the value in ") + blocks;
      case READ, WRITE, DECREMENT -> expected.ability() + " " + blocks;
    };
  }

  private static Message explainDenied(
      RuleContext context, Sector.Valid sector, Expectation expected, int block, String blocks) {
    Keys able = expected.ability().holders(sector.rights(context.chip()), block);
    boolean keyBIsData = expected.holder() == Holder.B && sector.bits().isKeyBReadable();
    String who =
        expected.holder() == Holder.ANYONE ? "the well-known keys" : "key " + expected.holder();
    Message message =
        Message.of(who + " cannot " + action(expected, blocks))
            .withLabel("expected here")
            .withConsequence(
                keyBIsData && context.chip() == Chip.NXP
                    ? ReadableKeyB.whatALoginGives(Chip.NXP)
                    : "under " + sector.bits() + ", " + able.inWords() + " has this right there")
            .withUndo(Advice.undoOfBits(context, sector));
    if (expected.holder() == Holder.ANYONE && able != Keys.NEVER) {
      return message.withHelp(
          "give " + able.inWords() + " a well-known value, or name the key that is meant");
    }
    return nearestGranting(sector.bits(), expected)
        .map(bits -> Advice.use(message, context, sector, bits, "gives this right"))
        .orElse(message.withHelp("no safe access bits give this right; name another key or block"));
  }

  /** Of the values that trip no error and grant the expectation, the nearest to these bits. */
  private static Optional<AccessBits> nearestGranting(AccessBits bits, Expectation expected) {
    KeyType key = expected.holder().key().orElse(KeyType.A);
    List<AccessBits> candidates = new ArrayList<>();
    for (Condition trailer :
        List.of(Advice.repair(bits).trailer(), Condition.C011, Condition.C001)) {
      AccessBits base = Advice.repair(bits).withTrailer(trailer);
      candidates.add(base);
      for (Condition data :
          List.of(
              Condition.C101,
              Condition.C010,
              Condition.C001,
              Condition.C011,
              Condition.C100,
              Condition.C110,
              Condition.C000)) {
        AccessBits changed = base;
        for (int block : expected.blocks()) {
          boolean lacking =
              !Geometry.isTrailer(block)
                  && !expected.ability().holders(Rights.of(base, Chip.NXP), block).has(key);
          changed = lacking ? changed.withData(Geometry.groupOf(block), data) : changed;
        }
        candidates.add(changed);
      }
    }
    return candidates.stream()
        .filter(candidate -> Advice.repair(candidate).equals(candidate))
        .filter(
            candidate ->
                expected.blocks().stream()
                    .allMatch(
                        block ->
                            expected
                                .ability()
                                .holders(Rights.of(candidate, Chip.NXP), block)
                                .has(key)))
        .min(
            Comparator.comparingLong(
                candidate ->
                    IntStream.range(0, Geometry.DATA_GROUPS)
                        .filter(group -> candidate.data(group) != bits.data(group))
                        .count()));
  }

  private static Message explainReached(
      RuleContext context,
      Sector.Valid sector,
      Expectation expected,
      List<CardCommand> way,
      String blocks) {
    boolean transfers =
        way.get(way.size() - 1) instanceof CardCommand.OnBlock last
            && last.action() == CardCommand.Action.TRANSFER;
    String who =
        expected.holder() == Holder.ANYONE ? "anyone" : "the holder of key " + expected.holder();
    return Message.of(who + " can " + action(expected, blocks))
        .withLabel("expected never to be possible")
        .withConsequence(
            "the shortest way: "
                + CardCommand.describe(way)
                + (transfers ? " (restore and transfer as tools report them)" : ""))
        .withUndo(Advice.undoOfBits(context, sector))
        .withHelp(remedy(sector, way, transfers));
  }

  private static String remedy(Sector.Valid sector, List<CardCommand> way, boolean transfers) {
    if (transfers) {
      return "leave this holder no other block to decrement: use 100 for the rest of this sector,"
          + " and 78 77 88 with secret keys in spare sectors";
    }
    if (way.stream().anyMatch(CardCommand.ReadKeyB.class::isInstance)) {
      return "hide key B where it is read, with trailer 011";
    }
    boolean rewrites = way.stream().anyMatch(CardCommand.WriteTrailer.class::isInstance);
    return rewrites && sector.bits().trailer() == Condition.C001
        ? "use "
            + Advice.hidingKeyB(sector.bits())
            + " (trailer 011) and a secret key B, so that key A cannot rewrite the trailer"
        : "take the right from the key that logs in, or make that key a secret that this holder"
            + " lacks";
  }
}
