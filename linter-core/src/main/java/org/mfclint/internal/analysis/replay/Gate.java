package org.mfclint.internal.analysis.replay;

import java.util.Optional;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Chip;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.access.Keys;
import org.mfclint.access.Operation;
import org.mfclint.access.Rights;
import org.mfclint.access.TrailerOperation;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.model.ScriptCommand;

/** The login during a replay, and what it permits. What is unknown is never a reason to refuse. */
final class Gate {
  private final CardState card;
  private final Chip chip;
  private boolean anyLogin;
  private int sector = -1;
  private int line;
  private KeyType key = KeyType.A;

  Gate(CardState card, Chip chip) {
    this.card = card;
    this.chip = chip;
  }

  void logOut() {
    sector = -1;
    line = 0;
  }

  void logIn(ScriptCommand.Login login, int onLine) throws Refusal {
    anyLogin = true;
    sector = -1;
    line = onLine;
    requireOnCard(login.block());
    int wanted = Geometry.sectorOf(login.block());
    if (login.key().contradicts(card.knownKey(wanted, login.type()))) {
      int replaced = card.lineOfKey(wanted, login.type());
      boolean isOther =
          card.key(wanted, login.type() == KeyType.A ? KeyType.B : KeyType.A)
              .is(login.key().number(0, 6));
      throw new Refusal(
          login.block(),
          "key "
              + login.type()
              + (replaced > 0 ? " was replaced on line " + replaced : " is wrong"),
          isOther
              ? "this is the sector's other key; change the key's type"
              : "log in with the key that the sector has at this point");
    }
    sector = wanted;
    key = login.type();
  }

  void requireOnCard(int block) throws Refusal {
    if (block >= card.type.blocks()) {
      throw new Refusal(
          -1,
          "block " + block + " is beyond a " + card.type.title() + " card",
          "its last block is " + (card.type.blocks() - 1) + "; APDUs count in hex");
    }
  }

  /** The rights in a block's sector, once it is logged in to; empty if they are unknown. */
  Optional<Rights> rightsAt(int block) throws Refusal {
    requireOnCard(block);
    int wanted = Geometry.sectorOf(block);
    if (anyLogin && sector != wanted) {
      throw new Refusal(block, whyLoggedOut(), "log in to sector " + wanted + " first");
    }
    int trailer = Geometry.trailerBlock(wanted);
    Optional<AccessBits> bits = TrailerField.bitsIn(card.block(trailer));
    if (bits.isEmpty() && TrailerField.ACCESS.in(card.block(trailer)).isKnown()) {
      throw new Refusal(
          block,
          "the sector's access bits are invalid" + since(trailer),
          "never write invalid access bits: nothing can repair the sector");
    }
    return bits.map(known -> Rights.of(known, chip));
  }

  private String whyLoggedOut() {
    if (line == 0) {
      return "the reset has ended the login";
    }
    return "the login on line " + line + (sector >= 0 ? " was to sector " + sector : " failed");
  }

  /** Whether the login is among these keys. A script without any login may use either. */
  boolean hasRight(Keys keys) {
    return anyLogin ? keys.has(key) : keys != Keys.NEVER;
  }

  void require(int block, Operation operation) throws Refusal {
    require(block, operation, operation.toString());
  }

  void require(int block, Operation operation, String action) throws Refusal {
    Optional<Rights> rights = rightsAt(block);
    if (Geometry.isTrailer(block) && operation != Operation.READ) {
      throw new Refusal(
          block, "block " + block + " is a trailer, and holds no value", "name a data block");
    }
    if (rights.isPresent()) {
      require(
          block,
          action + " block " + block,
          Geometry.isTrailer(block)
              ? rights.get().trailer(TrailerOperation.READ_ACCESS)
              : rights.get().logins(block, operation));
    }
  }

  void require(int block, String action, Keys able) throws Refusal {
    if (hasRight(able)) {
      return;
    }
    int trailer = Geometry.trailerBlock(Geometry.sectorOf(block));
    AccessBits bits = TrailerField.bitsIn(card.block(trailer)).orElseThrow();
    boolean isStorage = anyLogin && key == KeyType.B && bits.isKeyBReadable();
    String under = " under " + bits + since(trailer);
    String denied = (anyLogin ? "key " + key + " may not " : "no key may ") + action + under;
    String earlier =
        bits.isLocked()
            ? "do this before the write that locks the sector"
            : "do this before the access bits are set, or change them first";
    throw new Refusal(
        block,
        isStorage ? "key B is readable" + under + ", so it cannot " + action : denied,
        able == Keys.NEVER ? earlier : "log in with " + able.inWords());
  }

  private String since(int trailer) {
    return card.writer(trailer)
        .map(writer -> " (written on line " + writer.places().apply(0).line() + ")")
        .orElse("");
  }
}
