package org.mfclint.plan;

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
import org.mfclint.card.Variables;
import org.mfclint.text.Words;

/** Says in plain words why a sector cannot be made into its target. */
final class Obstacles {
  private Obstacles() {}

  /** What the two files do not tell, or tell wrongly. */
  static List<String> inInputs(Job job) {
    List<String> found = new ArrayList<>();
    for (int block : job.unknownBlocks()) {
      if (job.target().block(block).contradicts(job.current().block(block))) {
        found.add("block " + block + " has to change, but the target knows only part of it");
      }
    }
    if (job.isDone()) {
      return found;
    }
    if (job.from() instanceof Sector.Invalid) {
      found.add("the card's access bits are invalid, so the sector is lost or was dumped wrongly");
    } else if (job.from() instanceof Sector.Unread) {
      found.add("the card's access bits are unknown, so there is no telling what it permits");
    }
    if (job.to() instanceof Sector.Unread) {
      found.add("the target's access bits are unknown");
      return found;
    }
    if (job.to() instanceof Sector.Invalid) {
      found.add("the target's access bits are invalid, and writing them would destroy the sector");
    }
    if (job.changes(TrailerField.USER_BYTE)
        && !TrailerField.USER_BYTE.in(job.to().trailer()).isKnown()) {
      found.add("the target's user byte is unknown");
    }
    for (KeyType key : KeyType.values()) {
      if (job.changes(key) && !job.to().key(key).isIdentified()) {
        found.add(
            "the target's key "
                + key
                + " is "
                + job.to().key(key)
                + ", so there is nothing to write in its place");
      }
    }
    return found;
  }

  /** What the card forbids, and the keys of its that are lacking, once no route was found. */
  static List<String> onCard(Job job, Sector.Valid from, Sector.Valid to, boolean unexplained) {
    List<String> found = from.bits().isLocked() ? ofLock(job, from, to) : new ArrayList<>();
    Rights rights = from.rights(job.chip());
    List<Keys> needed = new ArrayList<>();
    job.blocksToWrite().forEach(block -> needed.add(rights.logins(block, Operation.WRITE)));
    if (job.changesKeys() || job.changes(TrailerField.ACCESS)) {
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
  private static String toCompare(Job job) {
    List<Key> keys = new ArrayList<>();
    for (KeyType type : KeyType.values()) {
      Key from = job.from().key(type);
      Key to = job.to().key(type);
      if (job.changes(type) && !from.isWellKnown() && !to.isWellKnown()) {
        keys.addAll(List.of(from, to));
      }
    }
    List<String> unset = Variables.unset(keys);
    return unset.isEmpty()
        ? ""
        : "; the keys may be right already, which shows if you set " + Words.and(unset);
  }

  private static List<String> ofLock(Job job, Sector.Valid from, Sector.Valid to) {
    Rights rights = from.rights(job.chip());
    String locked = "the trailer is locked (" + from.bits().trailer() + ")";
    List<String> found = new ArrayList<>();
    if (job.changes(TrailerField.ACCESS)) {
      found.add(locked + ", so its access bits " + from.bits() + " can never become " + to.bits());
    }
    if (job.changes(TrailerField.USER_BYTE)) {
      found.add(locked + ", so its user byte can never change");
    }
    List<String> keys =
        Arrays.stream(KeyType.values())
            .filter(
                key ->
                    job.changes(key) && from.key(key).isIdentified() && to.key(key).isIdentified())
            .map(key -> "key " + key)
            .toList();
    if (rights.changeKeys() == Keys.NEVER && job.changesKeys()) {
      found.add(
          locked
              + ", and no key can change "
              + (keys.isEmpty() ? "its keys" : Words.or(keys))
              + toCompare(job));
    }
    List<Integer> blocks =
        job.blocksToWrite().stream()
            .filter(block -> rights.logins(block, Operation.WRITE) == Keys.NEVER)
            .toList();
    if (!blocks.isEmpty()) {
      found.add("no key can write " + Words.numbered("block", blocks) + ", and " + locked);
    }
    return found;
  }
}
