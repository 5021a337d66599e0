package org.mfclint.internal.analysis.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.access.Keys;
import org.mfclint.access.Rights;
import org.mfclint.card.Bytes;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.text.Words;

/**
 * Finds one sector's cheapest route: the fewest trailer writes, and then the fewest rights given
 * away on the way. Data is written as soon as it may be, and a write that locks ends the route.
 */
final class SectorPlanner {
  private static final int TRAILER_WRITE = 10_000;
  private static final int SURPLUS_RIGHT = 10;

  /** A stage, reached from the previous route by a trailer write with this key. */
  private record Route(Stage stage, @Nullable Route previous, KeyType auth, int cost, int order) {}

  private final SectorChange change;
  private final Sector.Valid from;
  private final Sector.Valid to;
  private final boolean twoStep;
  private final TemporaryAccessBits openings;
  private final List<Integer> blocks;
  private boolean mayUseReadableKeyB;

  SectorPlanner(SectorChange change, Sector.Valid from, Sector.Valid to, boolean twoStep) {
    this.change = change;
    this.from = from;
    this.to = to;
    this.twoStep = twoStep;
    this.openings = new TemporaryAccessBits(change, from.bits(), to.bits());
    this.blocks = change.blocksToWrite();
  }

  /** A readable key B is the last resort, since it works only if the chip is what the user says. */
  Optional<List<Step>> plan() {
    Optional<Route> route = search();
    if (route.isEmpty() && change.chip().acceptsReadableKeyB()) {
      mayUseReadableKeyB = true;
      route = search();
    }
    return route.map(this::steps);
  }

  private Optional<Route> search() {
    int groups = 0;
    for (int block : blocks) {
      groups |= 1 << Geometry.groupOf(block);
    }
    Stage start =
        new Stage(
            from.bits(), !change.changesKeys(), !change.changes(TrailerField.USER_BYTE), groups);
    Queue<Route> queue =
        new PriorityQueue<>(Comparator.comparingInt(Route::cost).thenComparingInt(Route::order));
    queue.add(new Route(start, null, KeyType.A, 0, 0));
    Set<Stage> settled = new HashSet<>();
    int order = 0;
    while (!queue.isEmpty()) {
      Route route = queue.remove();
      Stage stage = afterData(route.stage());
      if (isTarget(stage)) {
        return Optional.of(route);
      }
      if (settled.add(stage)) {
        for (Stage next : successors(stage)) {
          Optional<KeyType> auth = authorise(stage, next);
          if (auth.isPresent()) {
            queue.add(
                new Route(next, route, auth.get(), route.cost() + cost(stage, next), ++order));
          }
        }
      }
    }
    return Optional.empty();
  }

  private boolean isTarget(Stage stage) {
    return stage.bits().equals(to.bits())
        && stage.newKeys()
        && stage.newUserByte()
        && stage.unwritten() == 0;
  }

  private Stage afterData(Stage stage) {
    int unwritten = stage.unwritten();
    for (int group = 0; group < Geometry.DATA_GROUPS; group++) {
      if (writer(stage, Geometry.firstBlockOfGroup(change.sector(), group)).isPresent()) {
        unwritten &= ~(1 << group);
      }
    }
    return stage.withUnwritten(unwritten);
  }

  private List<Stage> successors(Stage stage) {
    Stage done = new Stage(to.bits(), true, true, stage.unwritten());
    // No opening can beat a single write that finishes the job.
    if (authorise(stage, done).isPresent() && isTarget(afterData(done))) {
      return List.of(done);
    }
    List<Stage> stages = new ArrayList<>();
    List<AccessBits> candidates = new ArrayList<>(List.of(to.bits()));
    candidates.addAll(openings.forGroups(stage.unwritten()));
    for (AccessBits bits : candidates) {
      stages.add(new Stage(bits, stage.newKeys(), true, stage.unwritten()));
      stages.add(new Stage(bits, true, true, stage.unwritten()));
    }
    stages.add(new Stage(stage.bits(), true, stage.newUserByte(), stage.unwritten()));
    return stages;
  }

  /** The key with which one trailer write leads from one stage to the next, if there is one. */
  private Optional<KeyType> authorise(Stage stage, Stage next) {
    boolean bits = changesBits(stage, next);
    boolean keys = next.newKeys() != stage.newKeys();
    boolean carriesAll =
        side(next).key(KeyType.A).isIdentified()
            && side(next).key(KeyType.B).isIdentified()
            && userByte(next).isKnown();
    if (!(bits || keys)
        || (bits && keys && twoStep)
        || !carriesAll
        || (locks(stage, next) && !isTarget(next))) {
      return Optional.empty();
    }
    // Before a lock, both keys have to be tried, and a readable key B cannot be.
    if (twoStep
        && locks(stage, next)
        && stage.bits().isKeyBReadable()
        && !next.bits().isKeyBReadable()) {
      return Optional.empty();
    }
    Rights rights = Rights.of(stage.bits(), change.chip());
    Keys barred =
        Keys.BOTH
            .without(bits ? rights.changeAccess() : Keys.BOTH)
            .or(Keys.BOTH.without(keys ? rights.changeKeys() : Keys.BOTH));
    return usable(stage, Keys.BOTH.without(barred));
  }

  private Optional<KeyType> writer(Stage stage, int block) {
    return usable(stage, change.writers(Rights.of(stage.bits(), change.chip()), block));
  }

  private Optional<KeyType> usable(Stage stage, Keys permitted) {
    for (KeyType key : KeyType.values()) {
      boolean shunned = key == KeyType.B && stage.bits().isKeyBReadable() && !mayUseReadableKeyB;
      if (permitted.has(key) && side(stage).key(key).isIdentified() && !shunned) {
        return Optional.of(key);
      }
    }
    return Optional.empty();
  }

  private int cost(Stage stage, Stage next) {
    boolean opens = !next.bits().equals(to.bits());
    // The custom is new access bits first and new keys second.
    boolean keysEarly = opens && next.newKeys() != stage.newKeys();
    return TRAILER_WRITE
        + (opens ? SURPLUS_RIGHT * openings.surplus(next.bits()) : 0)
        + (keysEarly ? 1 : 0);
  }

  private static boolean changesBits(Stage stage, Stage next) {
    return !next.bits().equals(stage.bits()) || next.newUserByte() != stage.newUserByte();
  }

  private static boolean locks(Stage stage, Stage next) {
    return next.bits().isLocked() && !stage.bits().isLocked();
  }

  private Sector side(Stage stage) {
    return stage.newKeys() ? to : from;
  }

  private Bytes userByte(Stage stage) {
    return TrailerField.USER_BYTE.in((stage.newUserByte() ? to : from).trailer());
  }

  private List<Step> steps(Route route) {
    Route previous = route.previous();
    Stage stage = route.stage();
    List<Step> steps = previous == null ? new ArrayList<>() : steps(previous);
    if (previous != null) {
      steps.add(trailerStep(previous.stage(), stage, route.auth()));
    }
    for (int block : blocks) {
      Optional<KeyType> auth = writer(stage, block);
      if ((stage.unwritten() >> Geometry.groupOf(block) & 1) != 0 && auth.isPresent()) {
        steps.add(change.dataStep(block, auth, side(stage).key(auth.get())));
      }
    }
    return steps;
  }

  private Step trailerStep(Stage stage, Stage next, KeyType auth) {
    Key keyA = side(next).key(KeyType.A);
    Key keyB = side(next).key(KeyType.B);
    Bytes access = Bytes.join(List.of(Bytes.ofNumber(next.bits().encode(), 3), userByte(next)));
    int block = Geometry.trailerBlock(change.sector());
    List<String> purposes = new ArrayList<>();
    if (!next.bits().equals(stage.bits())) {
      purposes.add(
          next.bits().equals(to.bits()) ? "set the access bits" : "open the sector for a while");
    } else if (changesBits(stage, next)) {
      purposes.add("set the user byte");
    }
    if (next.newKeys() != stage.newKeys()) {
      purposes.add("set the keys");
    }
    String logins = next.bits().isKeyBReadable() ? "key A" : "key A and with key B";
    String tryKeys =
        stage.bits().isKeyBReadable()
            ? "log in with key A, and read block " + block + ": bytes 10–15 must be key B"
            : "log in with key A and with key B, and read block " + block + " with each";
    String verifyFirst = twoStep && locks(stage, next) ? tryKeys + "; stop if that fails" : "";
    String login =
        "log in with "
            + (next.newKeys() == stage.newKeys() ? "the unchanged " : "the new ")
            + logins;
    String verify =
        twoStep
            ? login + ", and read block " + block + ": bytes 6–9 must be " + access.spaced()
            : "";
    return new Step(
        block,
        Optional.of(auth),
        side(stage).key(auth),
        Bytes.join(List.of(keyA.bytes(), access, keyB.bytes())),
        List.of(keyA, keyB),
        locks(stage, next),
        Words.and(purposes),
        verifyFirst,
        verify);
  }
}
