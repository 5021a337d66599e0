package org.mfclint.internal.analysis.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.mfclint.access.Chip;
import org.mfclint.access.KeyType;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;
import org.mfclint.card.Sector;
import org.mfclint.internal.content.Identity;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Subject;
import org.mfclint.internal.text.Hex;

/** Plans a whole card: each sector on its own, and the writes that lock after all others. */
public final class Planner {
  private final Card current;
  private final Subject target;
  private final Chip chip;
  private final PlanOptions options;
  private final List<Step> steps = new ArrayList<>();
  private final SectorNotes obstacles = new SectorNotes();
  private final SectorNotes notes = new SectorNotes();
  private final Set<Integer> leftOut = new TreeSet<>();

  private Planner(Card current, Subject target, Chip chip, PlanOptions options) {
    this.current = current;
    this.target = target;
    this.chip = chip;
    this.options = options;
  }

  /** The writes that turn one card into another. */
  public static Plan plan(Card current, Subject target, Chip chip, PlanOptions options) {
    return new Planner(current, target, chip, options).plan();
  }

  private Plan plan() {
    CardType size = target.card().type();
    for (int sector = 0; sector < size.sectors(); sector++) {
      if (!options.sectors().isEmpty() && !options.sectors().contains(sector)) {
        leaveOut(sector, "left out by --sectors");
      } else if (sector >= current.type().sectors()) {
        obstacles.add(
            "the card is too small: it is a "
                + current.type().title()
                + ", and the target a "
                + size.title()
                + "; --sectors 0-"
                + (current.type().sectors() - 1)
                + " plans what fits");
      } else {
        plan(
            new SectorChange(
                current,
                target.card(),
                sector,
                chip,
                options.magic().isPresent(),
                target instanceof Dump));
      }
    }
    if (leftOut.size() == size.sectors()) {
      obstacles.add("every sector is left out, so there is nothing to plan");
    }
    checkBlockZero();
    steps.sort(Comparator.comparing(Step::irreversible));
    return new Plan(
        obstacles.lines().isEmpty() ? steps : List.of(), obstacles.lines(), notes.lines(), leftOut);
  }

  private void leaveOut(int sector, String why) {
    leftOut.add(sector);
    notes.addAll(sector, List.of(why));
  }

  private void plan(SectorChange change) {
    boolean needsRights = !options.magic().equals(Optional.of(PlanOptions.Magic.GEN1A));
    if (options.skipsUnknown() && !change.isKnown(needsRights)) {
      leaveOut(change.sector(), "left out, because not all of it is known");
      return;
    }
    List<String> found = Obstacles.inInputs(change, needsRights);
    if (!needsRights) {
      steps.addAll(change.throughBackdoor());
    } else if (!change.isDone()
        && change.from() instanceof Sector.Valid from
        && change.to() instanceof Sector.Valid to) {
      Optional<List<Step>> route = new SectorPlanner(change, from, to, options.twoStep()).plan();
      route.ifPresent(steps::addAll);
      boolean lacksKey = !from.key(KeyType.A).isIdentified() || !from.key(KeyType.B).isIdentified();
      if (route.isEmpty() && lacksKey && options.skipsUnknown()) {
        leaveOut(change.sector(), "left out, because a key of the present card is not known");
        return;
      }
      if (route.isEmpty()) {
        found.addAll(Obstacles.onCard(change, from, to, found.isEmpty()));
      }
    }
    obstacles.addAll(change.sector(), found);
    notes.addAll(change.sector(), change.leftAlone());
  }

  private void checkBlockZero() {
    Identity identity = target.identity();
    boolean differs = identity.block().isKnown() && !identity.block().equals(current.block(0));
    if (options.magic().isEmpty() || leftOut.contains(0)) {
      if (differs) {
        notes.add(
            "block 0 is not written, so the card keeps its own UID"
                + (options.magic().isEmpty() ? "; a magic card has --magic" : ""));
      }
    } else if (target.card().memory().equals(Card.factory(target.card().type()).memory())) {
      notes.add("block 0 is left as it is");
    } else if (!identity.block().isKnown() || identity.block().isAll(0)) {
      obstacles.add(
          "the target does not know its block 0; leave out --magic, or give it one with `mfclint"
              + " convert --uid`");
    } else if (identity.hasWrongBcc()) {
      obstacles.add(
          "block 0 has a wrong BCC, with which readers will not select the card; `mfclint fix`"
              + " repairs it");
    } else if (identity.hasAnswers()) {
      int answered =
          (target.header().sak() < 0 ? identity.sak() : target.header().sak())
              & ~Identity.STORED_SAK_BIT;
      if (answered != identity.sak()) {
        notes.add(
            "a copy may answer the SAK "
                + Hex.of(identity.sak())
                + " from block 0, where the original answered "
                + Hex.of(answered)
                + ", and some readers then reject it");
      }
    }
  }
}
