package org.mfclint.internal.analysis.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mfclint.access.KeyType;
import org.mfclint.access.Keys;
import org.mfclint.access.Rights;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.model.Variables;
import org.mfclint.internal.text.Words;

/** Says in plain words why a sector cannot be made into its target. */
final class Obstacles {
  private static final String SKIP = "; --skip-unknown leaves the sector out";

  private Obstacles() {}

  private static String withoutKey(Key key, String leavesOut) {
    return "; give it with `mfclint fix --key-file`, or add "
        + (key.kind() == Key.Kind.MASKED ? "--real-zero-keys or " : "")
        + leavesOut;
  }

  /** What the two files do not tell, or tell wrongly. */
  static List<String> inInputs(SectorChange change, boolean needsRights) {
    List<String> found = new ArrayList<>();
    for (int block : change.unknownBlocks()) {
      if (change.target().block(block).contradicts(change.current().block(block))) {
        found.add("block " + block + " has to change, but the target knows only part of it" + SKIP);
      }
    }
    if (change.isDone()) {
      return found;
    }
    if (needsRights && change.from() instanceof Sector.Invalid) {
      found.add(
          "the card's access bits are invalid, so the sector is lost or was dumped wrongly;"
              + " --sectors plans the others");
    } else if (needsRights && change.from() instanceof Sector.Unread) {
      found.add(
          "the card's access bits are unknown, so there is no telling what it permits" + SKIP);
    }
    if (change.to() instanceof Sector.Unread) {
      found.add("the target's access bits are unknown" + SKIP);
      return found;
    }
    if (change.to() instanceof Sector.Invalid) {
      found.add(
          "the target's access bits are invalid, and writing them would destroy the sector; "
              + (change.to().trailer().isAll(0)
                  ? "--skip-unknown leaves the sector out"
                  : "`mfclint fix` may repair them"));
    }
    if ((needsRights ? change.changes(TrailerField.USER_BYTE) : change.changesTrailer())
        && !TrailerField.USER_BYTE.in(change.to().trailer()).isKnown()) {
      found.add("the target's user byte is unknown" + SKIP);
    }
    for (KeyType key : KeyType.values()) {
      if ((needsRights ? change.changes(key) : change.changesTrailer())
          && !change.to().key(key).isIdentified()) {
        found.add(
            "the target's key "
                + key
                + " is "
                + change.to().key(key)
                + ", so there is nothing to write in its place"
                + withoutKey(change.to().key(key), "--skip-unknown"));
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
    change.blocksToWrite().forEach(block -> needed.add(change.writers(rights, block)));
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
                + ", and a write needs it, to log in or to keep it in the trailer"
                + withoutKey(from.key(key), "--sectors"));
      }
    }
    if (unexplained && found.isEmpty()) {
      found.add(
          "the user byte is unknown, and a trailer write has to carry it; --sectors plans the"
              + " others");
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
            .filter(block -> change.writers(rights, block) == Keys.NEVER)
            .toList();
    if (!blocks.isEmpty()) {
      found.add("no key can write " + Words.numbered("block", blocks) + ", and " + locked);
    }
    found.replaceAll(
        obstacle -> obstacle + "; --sectors plans the others, and a gen1a card has --magic");
    return found;
  }
}
