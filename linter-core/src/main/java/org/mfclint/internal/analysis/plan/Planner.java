package org.mfclint.internal.analysis.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.mfclint.access.Chip;
import org.mfclint.card.Card;
import org.mfclint.card.Sector;

/** Plans a whole card: each sector on its own, and the writes that lock after all others. */
public final class Planner {
  private Planner() {}

  /** With {@code twoStep}, no write changes access bits and keys together. */
  public static Plan plan(Card current, Card target, Chip chip, boolean twoStep) {
    List<Step> steps = new ArrayList<>();
    SectorNotes obstacles = new SectorNotes();
    SectorNotes notes = new SectorNotes();
    if (target.type().sectors() > current.type().sectors()) {
      obstacles.add(
          "the card is too small: it is a "
              + current.type().title()
              + ", and the target a "
              + target.type().title());
    }
    if (target.block(0).isKnown() && !target.block(0).equals(current.block(0))) {
      notes.add("block 0 is never written, so the card keeps its own UID");
    }
    for (int sector = 0;
        sector < Math.min(target.type().sectors(), current.type().sectors());
        sector++) {
      SectorChange change = new SectorChange(current, target, sector, chip);
      List<String> found = Obstacles.inInputs(change);
      if (!change.isDone()
          && change.from() instanceof Sector.Valid from
          && change.to() instanceof Sector.Valid to) {
        Optional<List<Step>> route = new SectorPlanner(change, from, to, twoStep).plan();
        route.ifPresent(steps::addAll);
        if (route.isEmpty()) {
          found.addAll(Obstacles.onCard(change, from, to, found.isEmpty()));
        }
      }
      obstacles.addAll(sector, found);
      notes.addAll(sector, change.leftAlone());
    }
    steps.sort(Comparator.comparing(Step::irreversible));
    return new Plan(
        obstacles.lines().isEmpty() ? steps : List.of(), obstacles.lines(), notes.lines());
  }
}
