package org.mfclint.internal.analysis.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Chip;
import org.mfclint.access.Condition;
import org.mfclint.access.KeyType;
import org.mfclint.access.Operation;
import org.mfclint.access.Rights;
import org.mfclint.access.TrailerOperation;
import org.mfclint.card.Card;
import org.mfclint.card.Sector;
import org.mfclint.internal.analysis.search.CardCommand.Action;
import org.mfclint.internal.analysis.search.State.Amount;
import org.mfclint.internal.analysis.search.State.Trailer;
import org.mfclint.internal.analysis.search.State.Values;
import org.mfclint.internal.model.Ability;

/** The commands that a card permits in each state of one search, and where each leads. */
final class Moves {
  /** A command with its result, which is null where the command reaches the goal. */
  record Move(CardCommand command, @Nullable State next) {}

  // The usual ones first, so that of equally short sequences the familiar one is printed.
  private static final List<Condition> TRAILERS =
      List.of(
          Condition.C001,
          Condition.C011,
          Condition.C101,
          Condition.C000,
          Condition.C100,
          Condition.C010,
          Condition.C110,
          Condition.C111);

  private final Card card;
  private final Chip chip;
  private final Keyring keyring;
  private final Goal goal;
  private final long sectorsInPlay;

  Moves(Card card, Chip chip, Keyring keyring, Goal goal) {
    this.card = card;
    this.chip = chip;
    this.keyring = keyring;
    this.goal = goal;
    this.sectorsInPlay =
        keyring.sectorsOnTheWayTo(goal.sector()) | keyring.sectorsOnTheWayTo(goal.spareSector());
  }

  State start(Amount inSpare) {
    return new State(
        untouched(goal.sector()),
        untouched(goal.spareSector()),
        State.LOGGED_OUT,
        KeyType.A,
        0,
        new Values(Amount.NONE, inSpare, false));
  }

  List<Move> from(State state) {
    List<Move> moves = new ArrayList<>();
    if (state.sector() != State.LOGGED_OUT) {
      Rights rights = Rights.of(trailer(state, state.sector()).bits(), chip);
      if (state.sector() == goal.sector()) {
        addMovesOnTarget(state, rights, moves);
      }
      if (goal.spare() != Goal.NO_SPARE && state.sector() == goal.spareSector()) {
        addMovesOnSpare(state, rights, moves);
      }
      addTrailerMoves(state, rights, moves);
    }
    addLogins(state, moves);
    return moves;
  }

  private Trailer untouched(int sector) {
    return new Trailer(((Sector.Valid) card.sector(sector)).bits(), false, false);
  }

  private Trailer trailer(State state, int sector) {
    if (sector == goal.sector()) {
      return state.target();
    }
    return sector == goal.spareSector() ? state.spare() : untouched(sector);
  }

  private boolean holds(State state, int sector, KeyType key) {
    return trailer(state, sector).ownKeys() || keyring.holds(sector, key, state.sectorsRead());
  }

  private void addLogins(State state, List<Move> moves) {
    for (long rest = sectorsInPlay; rest != 0; rest &= rest - 1) {
      int sector = Long.numberOfTrailingZeros(rest);
      for (KeyType key : KeyType.values()) {
        if (holds(state, sector, key)) {
          moves.add(
              new Move(
                  new CardCommand.Login(sector, key, whichKey(state, sector, key)),
                  state.loggedIn(sector, key)));
        }
      }
    }
  }

  private String whichKey(State state, int sector, KeyType type) {
    return trailer(state, sector).ownKeys()
        ? "the new key " + type
        : keyring.describe(sector, type);
  }

  private void addTrailerMoves(State state, Rights rights, List<Move> moves) {
    int sector = state.sector();
    if (rights.trailer(TrailerOperation.READ_KEY_B).has(state.key())
        && !holds(state, sector, KeyType.B)) {
      moves.add(new Move(new CardCommand.ReadKeyB(sector), state.afterReadingTrailer()));
    }
    boolean isTarget = sector == goal.sector();
    if (isTarget ? goal.byTransferOnly() : sector != goal.spareSector()) {
      return;
    }
    Trailer now = trailer(state, sector);
    boolean newKeys = rights.changeKeys().has(state.key());
    if (rights.changeAccess().has(state.key())) {
      // Data condition 000 gives every right that any other gives, so no other need be tried.
      for (Condition condition : TRAILERS) {
        AccessBits bits = AccessBits.of(Condition.C000, condition);
        moves.add(
            new Move(
                new CardCommand.WriteTrailer(sector, bits, true, newKeys),
                state.afterWriting(new Trailer(bits, true, newKeys || now.ownKeys()), isTarget)));
      }
    } else if (newKeys) {
      moves.add(
          new Move(
              new CardCommand.WriteTrailer(sector, now.bits(), false, true),
              state.afterWriting(new Trailer(now.bits(), now.rewritten(), true), isTarget)));
    }
  }

  private void addMovesOnTarget(State state, Rights rights, List<Move> moves) {
    int block = goal.block();
    if (goal.ability() != Ability.INCREMENT) {
      if (goal.ability().logins(rights, block).has(state.key())) {
        moves.add(new Move(finalCommand(state, rights), null));
      }
      return;
    }
    // Who may increment may also write, which is shorter, so increments need no move of their own.
    if (!goal.byTransferOnly() && rights.logins(block, Operation.WRITE).has(state.key())) {
      moves.add(new Move(new CardCommand.OnBlock(Action.WRITE_VALUE, block), null));
    }
    if (goal.spare() == Goal.NO_SPARE
        || !rights.logins(block, Operation.DECREMENT).has(state.key())) {
      return;
    }
    Values values = state.values();
    if (values.register() == Amount.MORE || (values.register() == Amount.SAVED && values.spent())) {
      moves.add(new Move(new CardCommand.OnBlock(Action.TRANSFER, block), null));
    } else if (values.register() == Amount.LESS) {
      moves.add(move(Action.TRANSFER, block, state, new Values(Amount.NONE, values.spare(), true)));
    } else if (values.spare() == Amount.SAVED) {
      moves.add(
          move(
              Action.DECREMENT,
              block,
              state,
              new Values(Amount.LESS, Amount.SAVED, values.spent())));
    } else {
      moves.add(
          move(Action.RESTORE, block, state, new Values(Amount.SAVED, values.spare(), false)));
    }
  }

  private void addMovesOnSpare(State state, Rights rights, List<Move> moves) {
    int block = goal.spare();
    Values values = state.values();
    if (rights.logins(block, Operation.WRITE).has(state.key())) {
      moves.add(
          move(
              Action.WRITE_VALUE,
              block,
              state,
              new Values(values.register(), Amount.MORE, values.spent())));
    }
    if (!rights.logins(block, Operation.DECREMENT).has(state.key())) {
      return;
    }
    if (values.spare() != Amount.NONE) {
      moves.add(
          move(
              Action.RESTORE,
              block,
              state,
              new Values(values.spare(), values.spare(), values.spent())));
    } else if (values.register() == Amount.SAVED) {
      moves.add(move(Action.TRANSFER, block, state, new Values(Amount.NONE, Amount.SAVED, false)));
    }
  }

  private static Move move(Action action, int block, State state, Values after) {
    return new Move(new CardCommand.OnBlock(action, block), state.with(after));
  }

  private CardCommand finalCommand(State state, Rights rights) {
    AccessBits bits = state.target().bits();
    return switch (goal.ability()) {
      case READ -> new CardCommand.OnBlock(Action.READ, goal.block());
      case WRITE, MODIFY -> new CardCommand.OnBlock(Action.WRITE, goal.block());
      case INCREMENT, DECREMENT -> new CardCommand.OnBlock(Action.DECREMENT, goal.block());
      case CHANGE_KEYS -> new CardCommand.WriteTrailer(goal.sector(), bits, false, true);
      case CHANGE_ACCESS ->
          new CardCommand.WriteTrailer(
              goal.sector(),
              bits.equals(AccessBits.FACTORY)
                  ? bits.withTrailer(Condition.C011)
                  : AccessBits.FACTORY,
              true,
              rights.changeKeys().has(state.key()));
    };
  }
}
