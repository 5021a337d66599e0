package org.mfclint.internal.analysis.plan;

import java.util.ArrayList;
import java.util.List;
import org.mfclint.access.Chip;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Card;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;

/** What differs in one sector between the present card and the target. */
record SectorChange(Card current, Card target, int sector, Chip chip) {
  Sector from() {
    return current.sector(sector);
  }

  Sector to() {
    return target.sector(sector);
  }

  /** The data blocks that the target knows, and that are not known to be so already. */
  List<Integer> blocksToWrite() {
    List<Integer> blocks = new ArrayList<>();
    for (int block : Geometry.dataBlocks(sector)) {
      if (block != 0
          && target.block(block).isKnown()
          && !target.block(block).equals(current.block(block))) {
        blocks.add(block);
      }
    }
    return blocks;
  }

  /** The data blocks that the target knows only in part, if at all. */
  List<Integer> unknownBlocks() {
    List<Integer> blocks = new ArrayList<>();
    for (int block : Geometry.dataBlocks(sector)) {
      if (block != 0 && !target.block(block).isKnown()) {
        blocks.add(block);
      }
    }
    return blocks;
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
    return !changesKeys()
        && !changes(TrailerField.ACCESS)
        && !changes(TrailerField.USER_BYTE)
        && blocksToWrite().isEmpty();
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
}
