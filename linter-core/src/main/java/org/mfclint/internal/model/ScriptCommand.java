package org.mfclint.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.access.Operation;
import org.mfclint.card.Bytes;
import org.mfclint.internal.secrets.KeyMask;
import org.mfclint.internal.secrets.TrailerShape;
import org.mfclint.source.Location;

/**
 * One command of a script.
 *
 * @param at its words up to the block's number, which hold no key
 * @param login the login that it makes first, if any
 */
public record ScriptCommand(Location at, Optional<Login> login, Action action) {
  /** The keys with which it logs in, and those in a trailer that it writes to any block. */
  public List<Bytes> keys() {
    List<Bytes> keys = new ArrayList<>();
    login.ifPresent(own -> keys.add(own.key()));
    if (action instanceof Write write
        && (Geometry.isTrailer(write.block()) || TrailerShape.fits(write.data().bytes()))) {
      keys.addAll(KeyMask.keysOf(write.data().bytes()));
    }
    return keys;
  }

  /** A login to the sector of a block. The key is unknown if the script has not loaded it. */
  public record Login(int block, KeyType type, Bytes key) {}

  /** What a command does after any login. */
  public sealed interface Action {
    /** The block that it acts on; 0 if it names none. */
    default int block() {
      return 0;
    }
  }

  /** Nothing but the login. */
  public record LogInOnly() implements Action {}

  /** Takes the card out of the field, which ends the login. */
  public record Reset() implements Action {}

  /** Reads a block, or the value in it. */
  public record Read(int block, boolean asValue) implements Action {}

  /** How a write reaches the card. */
  public enum Route {
    ORDINARY,
    /** The user insists, as they have to for block 0 of a magic card. */
    FORCED,
    /** Without a login, as a gen1a card takes it. Unknown bytes stay as they are. */
    BACKDOOR
  }

  /** Writes a block. */
  public record Write(int block, SpeltBytes data, Route route) implements Action {}

  /** Gives a gen1a card its factory state. */
  public record Wipe() implements Action {}

  /**
   * Adds to a value, and transfers the result to the target block.
   *
   * @param right increment, or decrement, which covers a restore too
   * @param targetLogin the login before the transfer, if the target needs its own
   */
  public record Count(
      int block, Operation right, long change, int target, Optional<Login> targetLogin)
      implements Action {}

  /** A command with a wrong length or shape, which does nothing. */
  public record Malformed(String what, String help) implements Action {}
}
