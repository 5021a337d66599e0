package org.mfclint.internal.analysis.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mfclint.access.KeyType;
import org.mfclint.access.Keys;
import org.mfclint.access.Operation;
import org.mfclint.access.Rights;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.model.Variables;
import org.mfclint.internal.text.Words;

/** Says in plain words why a sector cannot be made into its target. */
final class Obstacles {
  private Obstacles() {}

  /** What the two files do not tell, or tell wrongly. */
  static List<String> inInputs(SectorChange change) {
    List<String> found = new ArrayList<>();
    for (int block : change.unknownBlocks()) {
      if (change.target().block(block).contradicts(change.current().block(block))) {
        found.add("block " + block + " has to change, but the target knows only part of it");
      }
    }
    if (change.isDone()) {
      return found;
    }
    if (change.from() instanceof Sector.Invalid) {
      found.add("the card's access bits are invalid, so the sector is lost or was dumped wrongly");
    } else if (change.from() instanceof Sector.Unread) {
      found.add("the card's access bits are unknown, so there is no telling what it permits");
    }
    if (change.to() instanceof Sector.Unread) {
      found.add("the target's access bits are unknown");
      return found;
    }
    if (change.to() instanceof Sector.Invalid) {
      found.add("the target's access bits are invalid, and writing them would destroy the sector");
    }
    if (change.changes(TrailerField.USER_BYTE)
        && !TrailerField.USER_BYTE.in(change.to().trailer()).isKnown()) {
      found.add("the target's user byte is unknown");
    }
    for (KeyType key : KeyType.values()) {
      if (change.changes(key) && !change.to().key(key).isIdentified()) {
        found.add(
            "the target's key "
                + key
                + " is "
                + change.to().key(key)
                + ", so there is nothing to write in its place");
      }
    }
    return found;
  }

  /** What the card forbids, and the missing keys, once no route was found. */
  static List<String> onCard(
      SectorChange change, Sector.Valid from, Sector.Valid to, boolean unexplained) {
    List<String> found = from.bits().isLocked() ? ofLock(change, from, to) : new ArrayList<>();
    Rights rights = from.rights(change.chip());
    List<Keys> needed = new ArrayList<>();
    change.blocksToWrite().forEach(block -> needed.add(rights.logins(block, Operation.WRITE)));
    if (change.changesKeys() || change.changes(TrailerField.ACCESS)) {
      needed.add(rights.changeKeys().or(rights.changeAccess()));
    }
    boolean onlyKeysAreLeft = unexplained && found.isEmpty();
    for (KeyType key : KeyType.values()) {
      Keys alone = key == KeyType.A ? Keys.A : Keys.B;
      if (!from.key(key).isIdentified() && (onlyKeysAreLeft || needed.contains(alone))) {
        found.add(
            "the card's key "
                + key
                + " is "
                + from.key(key)
                + ", and a write needs it, to log in or to keep it in the trailer");
      }
    }
    if (unexplained && found.isEmpty()) {
      found.add("the user byte is unknown, and a trailer write has to carry it");
    }
    return found;
  }

  // A key that is known by name alone may be the very one that the other side has.
  private static String toCompare(SectorChange change) {
    List<Key> keys = new ArrayList<>();
    for (KeyType type : KeyType.values()) {
      Key from = change.from().key(type);
      Key to = change.to().key(type);
      if (change.changes(type) && !from.isWellKnown() && !to.isWellKnown()) {
        keys.addAll(List.of(from, to));
      }
    }
    List<String> unset = Variables.unset(keys);
    return unset.isEmpty()
        ? ""
        : "; the keys may be right already, which shows if you set " + Words.and(unset);
  }

  private static List<String> ofLock(SectorChange change, Sector.Valid from, Sector.Valid to) {
    Rights rights = from.rights(change.chip());
    String locked = "the trailer is locked (" + from.bits().trailer() + ")";
    List<String> found = new ArrayList<>();
    if (change.changes(TrailerField.ACCESS)) {
      found.add(locked + ", so its access bits " + from.bits() + " can never become " + to.bits());
    }
    if (change.changes(TrailerField.USER_BYTE)) {
      found.add(locked + ", so its user byte can never change");
    }
    List<String> keys =
        Arrays.stream(KeyType.values())
            .filter(
                key ->
                    change.changes(key)
                        && from.key(key).isIdentified()
                        && to.key(key).isIdentified())
            .map(key -> "key " + key)
            .toList();
    if (rights.changeKeys() == Keys.NEVER && change.changesKeys()) {
      found.add(
          locked
              + ", and no key can change "
              + (keys.isEmpty() ? "its keys" : Words.or(keys))
              + toCompare(change));
    }
    List<Integer> blocks =
        change.blocksToWrite().stream()
            .filter(block -> rights.logins(block, Operation.WRITE) == Keys.NEVER)
            .toList();
    if (!blocks.isEmpty()) {
      found.add("no key can write " + Words.numbered("block", blocks) + ", and " + locked);
    }
    return found;
  }
}
