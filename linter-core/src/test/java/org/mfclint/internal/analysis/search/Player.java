package org.mfclint.internal.analysis.search;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Chip;
import org.mfclint.access.KeyType;
import org.mfclint.internal.model.Ability;
import org.mfclint.internal.model.Holder;
import org.mfclint.testing.CardSimulator;
import org.mfclint.testing.TestCard;

/** Someone at a simulated card, who can use only the keys that they have or come to know. */
final class Player {
  private static final String OWN_KEY = "0DD5EED0C0DE";

  private final CardSimulator card;
  private final List<String> keys = new ArrayList<>(List.of(TestCard.FACTORY_KEY, OWN_KEY));
  private final int block;
  private final int sector;
  private final Set<Ability> achieved = EnumSet.noneOf(Ability.class);

  Player(TestCard start, Chip chip, Holder holder, int block) {
    this.card = new CardSimulator(start.lines(), chip.toString());
    this.block = block;
    this.sector = CardSimulator.sectorOf(block);
    holder.key().ifPresent(key -> keys.add(card.key(sector, key.name())));
  }

  /** What the player has done to the block and its trailer so far. */
  Set<Ability> achieved() {
    return achieved;
  }

  /** Sends the command, and says whether the card accepted it. */
  boolean send(CardCommand command) {
    int before = card.value(block).orElseThrow();
    String bytes = card.blocks().get(block);
    boolean accepted = accepts(command);
    note(card.value(block).orElseThrow() > before, Ability.INCREMENT);
    note(!card.blocks().get(block).equals(bytes), Ability.MODIFY);
    return accepted;
  }

  private boolean accepts(CardCommand command) {
    if (command instanceof CardCommand.Login login) {
      return keys.stream().anyMatch(key -> card.logIn(login.sector(), login.key().name(), key));
    }
    if (command instanceof CardCommand.WriteTrailer write) {
      note(write.sector() == sector && card.mayChangeKeys(sector), Ability.CHANGE_KEYS);
      note(write.sector() == sector && card.mayChangeAccess(sector), Ability.CHANGE_ACCESS);
      boolean asClaimed =
          (!write.newBits() || card.mayChangeAccess(write.sector()))
              && (!write.newKeys() || card.mayChangeKeys(write.sector()));
      return card.write(
              TestCard.trailerBlock(write.sector()), OWN_KEY + write.bits().hex() + "69" + OWN_KEY)
          && asClaimed;
    }
    if (command instanceof CardCommand.OnBlock on) {
      return accepts(on.action(), on.block());
    }
    return card.readKeyB().map(keys::add).isPresent();
  }

  private boolean accepts(CardCommand.Action action, int on) {
    return switch (action) {
      case READ -> noteOn(on, read(on), Ability.READ);
      case WRITE, WRITE_VALUE ->
          noteOn(on, card.write(on, TestCard.valueHex(1_000_000, on)), Ability.WRITE);
      case INCREMENT -> card.increment(on, 5);
      case DECREMENT -> noteOn(on, card.decrement(on, 1000), Ability.DECREMENT);
      case RESTORE -> card.restore(on);
      case TRANSFER -> card.transfer(on);
    };
  }

  // Any six bytes that are read may be a key.
  private boolean read(int on) {
    if (!card.permits(on, "read")) {
      return false;
    }
    String data = card.blocks().get(on);
    for (int at = 0; at <= 20; at += 2) {
      String key = data.substring(at, at + 12);
      if (!keys.contains(key)) {
        keys.add(key);
      }
    }
    return true;
  }

  private boolean noteOn(int on, boolean accepted, Ability ability) {
    note(accepted && on == block, ability);
    return accepted;
  }

  private void note(boolean happened, Ability ability) {
    if (happened) {
      achieved.add(ability);
    }
  }

  /** Sends a command, most often to the sector that it is logged in to. */
  void sendAtRandom(Random random, int sectors, int commands) {
    int at = sector;
    for (int i = 0; i < commands; i++) {
      int choice = random.nextInt(20);
      if (choice < 5) {
        at = random.nextInt(sectors);
        send(new CardCommand.Login(at, random.nextBoolean() ? KeyType.A : KeyType.B, ""));
      } else if (choice < 7) {
        send(new CardCommand.ReadKeyB(at));
      } else if (choice < 8) {
        // Mostly bits that do not lock, so that a walk seldom ends in a dead end.
        String access =
            random.nextInt(8) == 0
                ? TestCard.randomAccess(random)
                : List.of("FF0780", "7F0788", "08778F").get(random.nextInt(3));
        send(
            new CardCommand.WriteTrailer(
                at, AccessBits.decode(Integer.parseInt(access, 16)).orElseThrow(), false, false));
      } else {
        send(
            new CardCommand.OnBlock(
                CardCommand.Action.values()[random.nextInt(7)], 4 * at + random.nextInt(3)));
      }
    }
  }
}
