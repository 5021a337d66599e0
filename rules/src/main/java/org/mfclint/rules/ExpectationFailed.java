package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Condition;
import org.mfclint.access.Geometry;
import org.mfclint.access.Keys;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.analysis.search.CardCommand;
import org.mfclint.internal.analysis.search.Search;
import org.mfclint.internal.model.Design;
import org.mfclint.internal.model.Expectation;
import org.mfclint.internal.model.Holder;
import org.mfclint.internal.model.SubjectContext;
import org.mfclint.lint.Message;
import org.mfclint.lint.Place;

public final class ExpectationFailed extends BuiltInRule {
  /** For the service loader. */
  public ExpectationFailed() {
    super(
        "expectation-failed",
        "A key can do more, or less, than the design expects",
        ERROR,
        ERROR,
        ERROR);
  }

  @Override
  public boolean appliesTo(SubjectContext context) {
    return context.subject() instanceof Design;
  }

  @Override
  void check(SubjectContext context) {
    Design design = context.design().orElseThrow();
    if (design.expectations().isEmpty()) {
      return;
    }
    Search search = new Search(context.card(), context.chip(), context::isPublic);
    for (Expectation expected : design.expectations()) {
      if (context.card().sector(expected.sector()) instanceof Sector.Valid sector) {
        if (expected.wanted()) {
          checkCan(context, design, search, sector, expected);
        } else {
          checkNever(context, design, search, sector, expected);
        }
      }
    }
  }

  private static void checkCan(
      SubjectContext context,
      Design design,
      Search search,
      Sector.Valid sector,
      Expectation expected) {
    List<Integer> denied = new ArrayList<>(expected.blocks());
    denied.removeIf(block -> search.canNow(sector, expected.holder(), expected.ability(), block));
    if (!denied.isEmpty()) {
      context.report(
          place(expected, denied),
          blocks ->
              withBytes(
                  explainDenied(context, sector, expected, denied.get(0), blocks),
                  context,
                  design,
                  sector,
                  expected),
          () ->
              betterBits(context, design, sector, expected)
                  .flatMap(bits -> Advice.edit(sector, bits)));
    }
  }

  private static void checkNever(
      SubjectContext context,
      Design design,
      Search search,
      Sector.Valid sector,
      Expectation expected) {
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
          blocks ->
              withBytes(
                  explainReached(context, sector, expected, way, blocks),
                  context,
                  design,
                  sector,
                  expected),
          () ->
              betterBits(context, design, sector, expected)
                  .flatMap(bits -> Advice.edit(sector, bits)));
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
      SubjectContext context, Sector.Valid sector, Expectation expected, int block, String blocks) {
    Keys able = expected.ability().holders(sector.rights(context.chip()), block);
    boolean keyBIsData = expected.holder() == Holder.B && sector.bits().isKeyBReadable();
    String who =
        expected.holder() == Holder.ANYONE ? "the well-known keys" : "key " + expected.holder();
    Message message =
        Message.of(who + " cannot " + action(expected, blocks))
            .withLabel("expected here")
            .withConsequence(
                keyBIsData && !context.chip().acceptsReadableKeyB()
                    ? ReadableKeyB.whatALoginGives(context.chip())
                    : "under " + sector.bits() + ", " + able.inWords() + " has this right there")
            .withUndo(Advice.undoOfBits(context, sector));
    return message.withHelp(
        expected.holder() == Holder.ANYONE && able != Keys.NEVER
            ? "give " + able.inWords() + " a well-known value, or name the key that is meant"
            : "no safe access bits do all that is expected of this sector; name another key or"
                + " block");
  }

  // Where anyone is concerned, the keys are at fault rather than the bits.
  private static Optional<AccessBits> betterBits(
      SubjectContext context, Design design, Sector.Valid sector, Expectation expected) {
    return expected.holder() == Holder.ANYONE
        ? Optional.empty()
        : new ExpectedBits(context, sector, design).fixing(expected);
  }

  private static Message withBytes(
      Message message,
      SubjectContext context,
      Design design,
      Sector.Valid sector,
      Expectation expected) {
    String effect = expected.wanted() ? "gives this right" : "keeps this out of the holder's reach";
    return betterBits(context, design, sector, expected)
        .map(bits -> Advice.use(message, context, sector, bits, effect))
        .orElse(message);
  }

  private static Message explainReached(
      SubjectContext context,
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
        .withHelp(remedy(context, sector, expected, way, transfers));
  }

  private static String remedy(
      SubjectContext context,
      Sector.Valid sector,
      Expectation expected,
      List<CardCommand> way,
      boolean transfers) {
    if (transfers) {
      return "leave this holder no other block to decrement: use 100 for the rest of this sector,"
          + " and 78 77 88 with secret keys in spare sectors";
    }
    if (way.stream().anyMatch(CardCommand.ReadKeyB.class::isInstance)) {
      return "hide key B where it is read, with trailer 011";
    }
    if (sector.bits().trailer() == Condition.C001 && expected.holder() != Holder.B) {
      return "use "
          + Advice.hidingKeyB(sector.bits())
          + " (trailer 011) and secret keys, so that key A cannot rewrite the trailer";
    }
    if (expected.holder().isAmong(sector.rights(context.chip()).changeAccess(), key -> false)) {
      return "this key can rewrite the access bits, so only a locked trailer can hold it back";
    }
    return "make the key that logs in a secret that this holder lacks, or take the right from it";
  }
}
