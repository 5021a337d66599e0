package org.mfclint.internal.analysis.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.mfclint.access.Chip;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.access.Keys;
import org.mfclint.access.Operation;
import org.mfclint.access.Rights;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.content.ValueBlock;
import org.mfclint.internal.text.Words;

/**
 * What differs in one sector between the present card and the target.
 *
 * @param isDump whether the target is a dump or a factory card, and so means each of its bytes
 */
record SectorChange(
    Card current, Card target, int sector, Chip chip, boolean writesBlockZero, boolean isDump) {
  /** The keys that may write a block. A gen2 card treats block 0 as any other of its group. */
  Keys writers(Rights rights, int block) {
    return rights.logins(
        block == 0 && writesBlockZero ? Geometry.firstBlock(1) : block, Operation.WRITE);
  }

  /**
   * Whether the target has every byte of the sector, by value or by name, and the card its rights.
   */
  boolean isKnown(boolean needsRights) {
    return unknownBlocks().isEmpty()
        && !(to() instanceof Sector.Unread)
        && to().key(KeyType.A).isIdentified()
        && to().key(KeyType.B).isIdentified()
        && TrailerField.USER_BYTE.in(to().trailer()).isKnown()
        && !(needsRights && (from() instanceof Sector.Unread || from().trailer().isAll(0)));
  }

  Sector from() {
    return current.sector(sector);
  }

  Sector to() {
    return target.sector(sector);
  }

  /** The data blocks that the target knows, and that are not known to be so already. */
  List<Integer> blocksToWrite() {
    return Geometry.dataBlocks(sector).stream()
        .filter(block -> (block != 0 || writesBlockZero) && target.block(block).isKnown())
        .filter(block -> !target.block(block).equals(current.block(block)) || mayHideData(block))
        .toList();
  }

  // Tools put zeros where no key could read, and the target would lay open what really is there.
  private boolean mayHideData(int block) {
    return isDump
        && current.block(block).isAll(0)
        && isUnreadable(from(), block)
        && !isUnreadable(to(), block);
  }

  private boolean isUnreadable(Sector side, int block) {
    return side instanceof Sector.Valid valid
        && valid.rights(chip).holders(block, Operation.READ) == Keys.NEVER;
  }

  /** The data blocks that the target knows only in part, if at all. */
  List<Integer> unknownBlocks() {
    return Geometry.dataBlocks(sector).stream()
        .filter(block -> block != 0 && !target.block(block).isKnown())
        .toList();
  }

  /** A key that neither side knows is taken to stay as it is. */
  boolean changes(KeyType key) {
    return (from().key(key).isIdentified() || to().key(key).isIdentified())
        && !from().key(key).isSameAs(to().key(key));
  }

  boolean changesKeys() {
    return changes(KeyType.A) || changes(KeyType.B);
  }

  boolean changes(TrailerField field) {
    return !field.in(from().trailer()).equals(field.in(to().trailer()));
  }

  boolean isDone() {
    return !changesTrailer() && blocksToWrite().isEmpty();
  }

  List<String> leftAlone() {
    List<String> notes = new ArrayList<>();
    if (!unknownBlocks().isEmpty()) {
      notes.add("data blocks that the target does not know are left as they are");
    }
    for (KeyType key : KeyType.values()) {
      if (!from().key(key).isIdentified() && !to().key(key).isIdentified()) {
        notes.add("key " + key + " is not known on either side, and is left as it is");
      }
    }
    return notes;
  }

  Step dataStep(int block, Optional<KeyType> auth, Key key) {
    return new Step(
        block, auth, key, target.block(block), List.of(), false, purposeOf(block), "", "");
  }

  private String purposeOf(int block) {
    return block == 0
        ? "write the UID"
        : ValueBlock.parse(target.block(block))
            .map(value -> "write the value " + Words.number(value.value()))
            .orElse("write the data");
  }

  /** The writes for a gen1a card, which takes any block at any time. */
  List<Step> throughBackdoor() {
    List<Step> steps = new ArrayList<>();
    Key none = Key.of(Bytes.UNKNOWN);
    blocksToWrite().forEach(block -> steps.add(dataStep(block, Optional.empty(), none)));
    if (changesTrailer()) {
      steps.add(
          new Step(
              Geometry.trailerBlock(sector),
              Optional.empty(),
              none,
              to().trailer(),
              List.of(to().key(KeyType.A), to().key(KeyType.B)),
              false,
              "set the trailer",
              "",
              ""));
    }
    return steps;
  }

  boolean changesTrailer() {
    return changesKeys() || changes(TrailerField.ACCESS) || changes(TrailerField.USER_BYTE);
  }
}
