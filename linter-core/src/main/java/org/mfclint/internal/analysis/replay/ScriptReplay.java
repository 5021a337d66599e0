package org.mfclint.internal.analysis.replay;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Chip;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.access.Operation;
import org.mfclint.access.Rights;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;
import org.mfclint.card.Key;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.content.ValueBlock;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.ScriptCommand;
import org.mfclint.internal.model.ScriptedCard;
import org.mfclint.internal.model.SpeltBytes;
import org.mfclint.internal.model.Subject;
import org.mfclint.internal.text.Words;
import org.mfclint.lint.Edit;
import org.mfclint.source.Location;

/** Plays a script on the card model, and gives the rules what it writes and what goes wrong. */
public final class ScriptReplay {
  private final Format format;
  private final StartingCard start;
  private final Chip chip;
  private final CardState card;
  private final Gate gate;
  private final List<ScriptedCard.Fault> faults = new ArrayList<>();
  private final List<ScriptCommand.Write> writes = new ArrayList<>();
  private final Set<SpeltBytes> takenWhole = Collections.newSetFromMap(new IdentityHashMap<>());

  private ScriptReplay(Format format, StartingCard start, CardType type, Chip chip) {
    this.format = format;
    this.start = start;
    this.chip = chip;
    this.card = new CardState(start.ofSize(type));
    this.gate = new Gate(card, chip);
  }

  /**
   * The script with its subjects: each trailer and block 0 that does not last, then the final card.
   *
   * @param size the card's size, if a design tells it
   */
  public static Document of(
      Document script, StartingCard start, Optional<CardType> size, Chip chip) {
    ScriptReplay replay =
        new ScriptReplay(
            script.format(), start, size.orElseGet(() -> smallestFor(script.commands())), chip);
    for (ScriptCommand command : script.commands()) {
      try {
        replay.play(command);
      } catch (Refusal refusal) {
        replay.faults.add(
            new ScriptedCard.Fault(
                ScriptedCard.Fault.Kind.REFUSED,
                command.at(),
                refusal.block,
                "the card will refuse this: " + refusal.getMessage(),
                "the command changes nothing, and the script goes on without it",
                refusal.help));
      }
    }
    return script.with(replay.subjects());
  }

  private static CardType smallestFor(List<ScriptCommand> commands) {
    int last = 0;
    for (ScriptCommand command : commands) {
      int target = command.action() instanceof ScriptCommand.Count count ? count.target() : 0;
      int login = command.login().map(ScriptCommand.Login::block).orElse(0);
      last = Collections.max(List.of(last, command.action().block(), target, login));
    }
    return last < CardType.CLASSIC_1K.blocks() ? CardType.CLASSIC_1K : CardType.CLASSIC_4K;
  }

  private void play(ScriptCommand command) throws Refusal {
    ScriptCommand.Action action = command.action();
    if (action instanceof ScriptCommand.Write write
        && write.block() < CardType.CLASSIC_4K.blocks()) {
      writes.add(write);
    }
    if (command.login().isPresent()) {
      gate.logIn(command.login().get(), command.at().line());
    }
    if (action instanceof ScriptCommand.Write write) {
      write(write, command.at());
    } else if (action instanceof ScriptCommand.Count count) {
      count(count, command.at());
    } else if (action instanceof ScriptCommand.Read read) {
      gate.require(read.block(), Operation.READ);
      if (read.asValue()) {
        valueIn(read.block());
      }
    } else if (action instanceof ScriptCommand.Malformed malformed) {
      faults.add(
          new ScriptedCard.Fault(
              ScriptedCard.Fault.Kind.MALFORMED,
              command.at(),
              -1,
              malformed.what(),
              "a reader or client rejects it, or sends other bytes than were meant",
              malformed.help()));
    } else if (action instanceof ScriptCommand.Reset) {
      gate.logOut();
    } else if (action instanceof ScriptCommand.Wipe) {
      card.become(Card.factory(card.type));
    }
  }

  private void write(ScriptCommand.Write write, Location at) throws Refusal {
    int block = write.block();
    Bytes bytes = write.data().bytes();
    if (write.route() == ScriptCommand.Route.BACKDOOR) {
      gate.requireOnCard(block);
      bytes = bytes.over(card.block(block));
    } else if (Geometry.isTrailer(block) && gate.rightsAt(block).isPresent()) {
      writeTrailer(write, gate.rightsAt(block).get(), at);
      return;
    } else if (block == 0) {
      requireBlockZeroWritable(write);
    } else if (!Geometry.isTrailer(block)) {
      gate.require(block, Operation.WRITE);
    }
    card.store(block, bytes, write.data());
    card.takeKeys(block);
    takenWhole.add(write.data());
  }

  // A gen2 card treats block 0 as any other block of its group.
  private void requireBlockZeroWritable(ScriptCommand.Write write) throws Refusal {
    boolean known = gate.rightsAt(0).isPresent();
    if (start.isGenuine() && write.route() != ScriptCommand.Route.FORCED) {
      throw new Refusal(
          0,
          "block 0 cannot be written",
          "leave it out, or add --magic gen2 if the card is such a magic one");
    }
    if (known) {
      AccessBits bits = TrailerField.bitsIn(card.block(Geometry.trailerBlock(0))).orElseThrow();
      gate.require(
          0,
          "write block 0",
          Rights.of(bits, chip).logins(Geometry.firstBlock(1), Operation.WRITE));
    }
  }

  private void writeTrailer(ScriptCommand.Write write, Rights rights, Location at) throws Refusal {
    int block = write.block();
    int sector = Geometry.sectorOf(block);
    gate.require(block, "write the trailer", rights.changeKeys().or(rights.changeAccess()));
    boolean keys = gate.hasRight(rights.changeKeys());
    boolean bits = gate.hasRight(rights.changeAccess());
    Bytes old = card.block(block);
    Bytes wanted = write.data().bytes();
    int access = TrailerField.ACCESS.offset();
    List<String> kept = new ArrayList<>();
    for (KeyType type : KeyType.values()) {
      if (!keys && TrailerField.of(type).in(wanted).contradicts(card.knownKey(sector, type))) {
        kept.add("key " + type);
      }
    }
    if (!bits && wanted.slice(access, 4).contradicts(old.slice(access, 4))) {
      kept.add("its access bits and user byte");
    }
    if (kept.isEmpty()) {
      takenWhole.add(write.data());
    } else {
      faults.add(
          new ScriptedCard.Fault(
              ScriptedCard.Fault.Kind.REFUSED,
              at,
              block,
              "the card will silently keep " + Words.and(kept),
              "the write seems to succeed, but changes only the fields that this key may write (as"
                  + " tools report it)",
              bits
                  ? "set trailer 011 first, and change the keys in a second write"
                  : "the sector is locked, so give the bytes that it has"));
    }
    card.store(
        block,
        (keys ? wanted : old).with(access, (bits ? wanted : old).slice(access, 4)),
        write.data());
    if (keys) {
      card.takeKeys(block);
    }
  }

  private Optional<ValueBlock> valueIn(int block) throws Refusal {
    Optional<ValueBlock> value = ValueBlock.parse(card.block(block));
    if (value.isEmpty() && card.block(block).isKnown()) {
      throw new Refusal(
          block,
          "block "
              + block
              + " holds no value"
              + (card.block(block).isAll(0) ? ", and zeros are not one" : ""),
          "store a value in it first");
    }
    return value;
  }

  private void count(ScriptCommand.Count count, Location at) throws Refusal {
    gate.require(count.block(), count.right());
    Optional<ValueBlock> value = valueIn(count.block());
    long result = value.map(known -> known.value() + count.change()).orElse(0L);
    if (result != (int) result) {
      throw new Refusal(count.block(), "the value would overflow", "use a smaller amount");
    }
    if (count.targetLogin().isPresent()) {
      gate.logIn(count.targetLogin().get(), at.line());
    }
    gate.require(count.target(), Operation.DECREMENT, "transfer to");
    if (count.target() == 0) {
      throw new Refusal(0, "block 0 cannot be written", "name another block");
    }
    Bytes bytes =
        value
            .map(known -> new ValueBlock((int) result, known.address()).encode())
            .orElse(Bytes.filled(Geometry.BLOCK_SIZE, Bytes.UNKNOWN));
    card.store(count.target(), bytes, SpeltBytes.implied(bytes, at));
  }

  private List<Subject> subjects() {
    List<Subject> subjects = new ArrayList<>();
    Map<Edit, Card> cards = new HashMap<>();
    for (ScriptCommand.Write write : writes) {
      int block = write.block();
      SpeltBytes data = write.data();
      boolean taken = takenWhole.contains(data);
      boolean lasts = taken && card.writer(block).filter(data::equals).isPresent();
      if (!lasts
          && (block == 0
              || Geometry.isTrailer(block)
              || TrailerField.bitsIn(data.bytes()).isPresent())) {
        BitSet written = new BitSet();
        written.set(block);
        subjects.add(
            new ScriptedCard(
                cards.computeIfAbsent(new Edit(block, 0, data.bytes()), this::cardWith),
                (any, index) -> locate(data, block, index),
                format,
                taken ? ScriptedCard.Stage.OVERWRITTEN : ScriptedCard.Stage.REFUSED,
                written,
                List.of()));
      }
    }
    subjects.add(
        new ScriptedCard(
            card.toCard(), this::locate, format, ScriptedCard.Stage.FINAL, card.written(), faults));
    return subjects;
  }

  private Card cardWith(Edit write) {
    CardType type = write.block() < card.type.blocks() ? card.type : CardType.CLASSIC_4K;
    Key unknown = Key.of(Bytes.UNKNOWN);
    return Card.designed(
        type,
        write.applyTo(Bytes.filled(type.bytes(), Bytes.UNKNOWN)),
        (sector, key) ->
            Geometry.trailerBlock(sector) == write.block()
                ? Key.of(TrailerField.of(key).numberIn(write.bytes()))
                : unknown);
  }

  // A block that the script leaves alone is what its sector's trailer makes of it.
  private Location locate(int block, int index) {
    return card.writer(block)
        .map(data -> locate(data, block, index))
        .or(
            () ->
                card.writer(block < 0 ? block : Geometry.trailerBlock(Geometry.sectorOf(block)))
                    .map(data -> data.fieldAt(TrailerField.ACCESS.offset()).point()))
        .orElse(Location.FIRST_LINE);
  }

  private static Location locate(SpeltBytes data, int block, int index) {
    int length = index == 0 && block > 0 ? Geometry.BLOCK_SIZE : 1;
    return Geometry.isTrailer(block) ? data.fieldAt(index) : data.span(index, length);
  }
}
