package org.mfclint.internal.analysis.search;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mfclint.access.Chip;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.internal.analysis.search.State.Amount;
import org.mfclint.internal.content.ValueBlock;
import org.mfclint.internal.model.Ability;
import org.mfclint.internal.model.Holder;

/**
 * Finds the shortest sequence of permitted commands that gives a holder an ability.
 *
 * <p>Keys that stand in data blocks are collected first. After that, sectors affect each other in
 * two ways only: a readable key B may open another sector, and a value may travel through one spare
 * block. So each search is breadth-first over the target sector, one spare block's sector and the
 * sectors that give away their keys, and each kind of spare block is tried.
 */
public final class Search {
  private record Visit(
      State state, @Nullable Visit previous, @Nullable CardCommand command, int length) {}

  private final Card card;
  private final Chip chip;
  private final KeyFields fields;
  private final boolean unknownIsValue;
  private final Map<Integer, Keyring> keyrings = new HashMap<>();
  private final Map<Integer, WorstCase> worstCases = new HashMap<>();

  /** Searches on this card, where every holder also has the public keys. */
  public Search(Card card, Chip chip, Predicate<Key> publicKeys) {
    this(card, chip, new KeyFields(card, publicKeys), false);
  }

  Search(Card card, Chip chip, KeyFields fields, boolean unknownIsValue) {
    this.unknownIsValue = unknownIsValue;
    this.card = card;
    this.chip = chip;
    this.fields = fields;
  }

  /** Whether the holder has the ability as the card stands. */
  public boolean canNow(Sector.Valid sector, Holder holder, Ability ability, int block) {
    return holder.isAmong(
        ability.holders(sector.rights(chip), block),
        key -> fields.isPublic(fields.id(sector.number(), key)));
  }

  /**
   * The shortest way to the ability, if there is one. To increment is to make the block's value
   * rise by any means, and the block is taken to hold a value.
   */
  public Optional<List<CardCommand>> shortest(
      Sector.Valid sector, Holder holder, Ability ability, int block) {
    return withKeysOf(sector, holder, keyring -> shortest(keyring, ability, block));
  }

  Optional<List<CardCommand>> shortest(Keyring keyring, Ability ability, int block) {
    if (ability == Ability.MODIFY) {
      return Stream.of(
              shortest(keyring, Ability.WRITE, block),
              shortest(keyring, Ability.DECREMENT, block).map(way -> andTransfer(way, block)))
          .flatMap(Optional::stream)
          .min(Comparator.comparingInt(List::size));
    }
    Optional<List<CardCommand>> direct =
        run(keyring, new Goal(ability, block, Goal.NO_SPARE, false), Integer.MAX_VALUE);
    boolean transfersMayHelp =
        ability == Ability.INCREMENT
            && run(
                    keyring,
                    new Goal(Ability.DECREMENT, block, Goal.NO_SPARE, false),
                    Integer.MAX_VALUE)
                .isPresent();
    return transfersMayHelp ? viaSpare(keyring, block, false, direct) : direct;
  }

  /** The shortest way to make a value rise by restore and transfer, with its sector as it is. */
  public Optional<List<CardCommand>> refill(Sector.Valid sector, Holder holder, int block) {
    return withKeysOf(sector, holder, keyring -> viaSpare(keyring, block, true, Optional.empty()));
  }

  private static List<CardCommand> andTransfer(List<CardCommand> way, int block) {
    return Stream.concat(
            way.stream(), Stream.of(new CardCommand.OnBlock(CardCommand.Action.TRANSFER, block)))
        .toList();
  }

  boolean hasGaps() {
    return fields.hasGaps();
  }

  WorstCase worstCase(int sector, Holder holder) {
    return worstCases.computeIfAbsent(
        ownKey(sector, holder), id -> new WorstCase(card, chip, fields, id));
  }

  private int ownKey(int sector, Holder holder) {
    return holder.key().map(key -> fields.id(sector, key)).orElse(Keyring.NO_KEY);
  }

  /** Searches with the holder's own keys, and then with those that data blocks give away. */
  private Optional<List<CardCommand>> withKeysOf(
      Sector.Valid sector, Holder holder, Function<Keyring, Optional<List<CardCommand>>> search) {
    int ownKey = ownKey(sector.number(), holder);
    Optional<List<CardCommand>> direct =
        search.apply(
            keyrings.computeIfAbsent(ownKey, id -> new Keyring(card, fields, id, none -> false)));
    if (direct.isPresent() || fields.copies().isEmpty()) {
      return direct;
    }
    CollectedKeys collected = new CollectedKeys(card, chip, fields, ownKey, false);
    return search
        .apply(new Keyring(card, fields, ownKey, collected::has))
        .map(
            way ->
                Stream.concat(
                        collected.toLogIn(way).steps().stream().flatMap(List::stream), way.stream())
                    .toList());
  }

  private Optional<List<CardCommand>> viaSpare(
      Keyring keyring, int purse, boolean byTransferOnly, Optional<List<CardCommand>> toBeat) {
    Optional<List<CardCommand>> best = toBeat;
    Set<List<Object>> kindsTried = new HashSet<>();
    for (Sector.Valid sector : card.validSectors()) {
      int number = sector.number();
      if (!keyring.canEnter(number)) {
        continue;
      }
      for (int spare = Math.max(1, Geometry.firstBlock(number));
          spare < Geometry.trailerBlock(number);
          spare++) {
        List<Object> kind =
            List.of(
                number == Geometry.sectorOf(purse),
                sector.bits().trailer(),
                sector.bits().data(Geometry.groupOf(spare)),
                keyring.detour(number, KeyType.A),
                keyring.detour(number, KeyType.B),
                amountIn(spare, purse));
        if (spare != purse && kindsTried.add(kind)) {
          int bound = best.map(List::size).orElse(Integer.MAX_VALUE);
          Optional<List<CardCommand>> found =
              run(keyring, new Goal(Ability.INCREMENT, purse, spare, byTransferOnly), bound);
          best = found.isPresent() ? found : best;
        }
      }
    }
    return best;
  }

  private Amount amountIn(int spare, int purse) {
    if (unknownIsValue && spare != Goal.NO_SPARE && !card.block(spare).isKnown()) {
      return Amount.MORE;
    }
    Optional<ValueBlock> held =
        spare == Goal.NO_SPARE ? Optional.empty() : ValueBlock.parse(card.block(spare));
    if (held.isEmpty()) {
      return Amount.NONE;
    }
    return ValueBlock.parse(card.block(purse))
            .filter(own -> own.value() < held.get().value())
            .isPresent()
        ? Amount.MORE
        : Amount.SAVED;
  }

  /** A sequence of fewer commands than the bound. */
  private Optional<List<CardCommand>> run(Keyring keyring, Goal goal, int bound) {
    Moves moves = new Moves(card, chip, keyring, goal);
    Set<State> seen = new HashSet<>();
    Deque<Visit> queue = new ArrayDeque<>();
    queue.add(new Visit(moves.start(amountIn(goal.spare(), goal.block())), null, null, 0));
    while (!queue.isEmpty() && queue.getFirst().length() + 1 < bound) {
      Visit visit = queue.removeFirst();
      for (Moves.Move move : moves.from(visit.state())) {
        State next = move.next();
        if (next == null) {
          return Optional.of(sequence(visit, move.command()));
        }
        if (seen.add(next)) {
          queue.add(new Visit(next, visit, move.command(), visit.length() + 1));
        }
      }
    }
    return Optional.empty();
  }

  private static List<CardCommand> sequence(Visit last, CardCommand finalCommand) {
    Deque<CardCommand> commands = new ArrayDeque<>(List.of(finalCommand));
    for (Visit visit = last; visit != null && visit.command() != null; visit = visit.previous()) {
      commands.addFirst(visit.command());
    }
    return List.copyOf(commands);
  }
}
