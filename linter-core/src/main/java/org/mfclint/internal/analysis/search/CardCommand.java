package org.mfclint.internal.analysis.search;

import java.util.ArrayList;
import java.util.List;
import org.mfclint.access.AccessBits;
import org.mfclint.access.KeyType;

/** One command in a sequence that the search found. */
public sealed interface CardCommand {
  /** Logs in. {@code whichKey} says in words what the holder uses. */
  record Login(int sector, KeyType key, String whichKey) implements CardCommand {}

  /** Reads a trailer that shows key B. */
  record ReadKeyB(int sector) implements CardCommand {}

  /** Writes a trailer with these bits and, where that is permitted, keys of the holder's own. */
  record WriteTrailer(int sector, AccessBits bits, boolean newBits, boolean newKeys)
      implements CardCommand {}

  /** A command on a data block. */
  record OnBlock(Action action, int block) implements CardCommand {}

  /** The commands on a data block. */
  enum Action {
    READ("read"),
    WRITE("write"),
    /** Writes a valid value that is larger than the purse's. */
    WRITE_VALUE("write a value to"),
    INCREMENT("increment"),
    DECREMENT("decrement"),
    RESTORE("restore"),
    TRANSFER("transfer to");

    private final String verb;

    Action(String verb) {
      this.verb = verb;
    }
  }

  /** The sequence as one sentence. */
  static String describe(List<CardCommand> sequence) {
    List<String> text = new ArrayList<>();
    int previousBlock = -1;
    for (CardCommand command : sequence) {
      if (command instanceof Login login) {
        text.add("log in to sector " + login.sector() + " with " + login.whichKey());
      } else if (command instanceof WriteTrailer write) {
        String keys = write.newKeys() ? " and new keys" : "";
        text.add(write.newBits() ? "write access bits " + write.bits() + keys : "write new keys");
      } else if (command instanceof OnBlock on) {
        text.add(on.action().verb + (on.block() == previousBlock ? " it" : " block " + on.block()));
      } else {
        text.add("read key B from the trailer");
      }
      previousBlock = command instanceof OnBlock on ? on.block() : -1;
    }
    return String.join(", ", text);
  }
}
