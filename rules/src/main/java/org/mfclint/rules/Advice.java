package org.mfclint.rules;

import java.util.Optional;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Condition;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.access.Keys;
import org.mfclint.access.Operation;
import org.mfclint.access.Rights;
import org.mfclint.card.Bytes;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.lint.Edit;
import org.mfclint.lint.Message;
import org.mfclint.lint.Preset;

/** The wording that several rules share, and access bits that fix a sector. */
final class Advice {
  private Advice() {}

  /** Whether the card exists already, as opposed to being about to be written. */
  static boolean exists(SubjectContext context) {
    return context.preset() == Preset.FORENSIC;
  }

  /**
   * The nearest bits that trip no error: not locked, no dead group, and no right of key B's while
   * it is readable. A dead group becomes 101, which gives away least.
   */
  static AccessBits repair(AccessBits bits) {
    AccessBits alive = bits;
    for (int group = 0; group < Geometry.DATA_GROUPS; group++) {
      alive = bits.data(group) == Condition.C111 ? alive.withData(group, Condition.C101) : alive;
    }
    if (bits.isKeyBReadable() && alive.withTrailer(Condition.C001).equals(AccessBits.FACTORY)) {
      return AccessBits.FACTORY;
    }
    boolean keysAreFixed = Rights.asPrinted(bits).changeKeys() == Keys.NEVER;
    return alive.withTrailer(keysAreFixed ? Condition.C101 : Condition.C011);
  }

  /** The same, with key B made a real key. */
  static AccessBits hidingKeyB(AccessBits bits) {
    return repair(bits).withTrailer(Condition.C011);
  }

  /** Gives the message the bytes to use as its help, and says what they do. */
  static Message use(
      Message message,
      SubjectContext context,
      Sector.Valid sector,
      AccessBits repair,
      String effect) {
    boolean hides = sector.bits().isKeyBReadable() && !repair.isKeyBReadable();
    String help =
        (exists(context) && sector.bits().isLocked() ? "on new cards, use " : "use ")
            + repair
            + " (trailer "
            + repair.trailer()
            + "), which "
            + effect
            + (hides
                    && (sector.key(KeyType.B).isWellKnown()
                        || !sector.key(KeyType.B).isIdentified())
                ? "; give key B a secret value too"
                : "");
    return message.withHelp(help);
  }

  static Optional<Edit> edit(Sector sector, AccessBits bits) {
    return Optional.of(
        new Edit(
            Geometry.trailerBlock(sector.number()),
            TrailerField.ACCESS.offset(),
            Bytes.ofNumber(bits.encode(), 3)));
  }

  static String undoOfBits(SubjectContext context, Sector.Valid sector) {
    if (sector.bits().isLocked()) {
      return exists(context)
          ? "irreversible: this card's access bits can never change again"
          : "irreversible: once this trailer is written, its access bits can never change";
    }
    return "reversible: "
        + sector.rights(context.chip()).changeAccess().inWords()
        + " can still rewrite the access bits";
  }

  static String undoOfKeys(SubjectContext context, Sector sector) {
    if (!(sector instanceof Sector.Valid valid)) {
      return "";
    }
    return undo(context, valid, valid.rights(context.chip()).changeKeys(), "change the keys");
  }

  static String undoOfBlock(SubjectContext context, int block) {
    return undoOfBlock(context, block, "rewrite the block");
  }

  static String undoOfBlock(SubjectContext context, int block, String action) {
    if (block == 0) {
      return "irreversible: block 0 cannot be written, except on a magic card";
    }
    return context.card().sector(Geometry.sectorOf(block)) instanceof Sector.Valid valid
        ? undo(context, valid, valid.rights(context.chip()).holders(block, Operation.WRITE), action)
        : "";
  }

  private static String undo(
      SubjectContext context, Sector.Valid sector, Keys able, String action) {
    if (able != Keys.NEVER) {
      return "reversible: " + able.inWords() + " can " + action;
    }
    return sector.bits().isLocked()
        ? "irreversible: no key can " + action + ", and the trailer is locked"
        : "reversible: "
            + sector.rights(context.chip()).changeAccess().inWords()
            + " can rewrite the access bits and then "
            + action;
  }
}
