package org.mfclint.internal.analysis.fleet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import org.mfclint.access.KeyType;
import org.mfclint.card.Bytes;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.internal.content.HiddenKeyZeros;
import org.mfclint.internal.model.FleetMatches;
import org.mfclint.internal.model.Subject;

/** An index of the keys and UIDs in a run's dumps. It keeps no card, so files are read again. */
public final class Fleet {
  private static final int MOST_NAMED = 10;
  private static final long NO_UID = -1;

  private final IntFunction<String> names;
  private final long[] uids;
  private final KeyIndex keys = new KeyIndex();
  private final Map<Long, List<Integer>> filesByUid = new HashMap<>();
  private final Map<Integer, List<Integer>> withSameUid = new HashMap<>();
  private final Map<Integer, String> differences = new HashMap<>();
  private final Map<Integer, Integer> firstFiles = new HashMap<>();
  private int size;

  /** An empty index for so many files, which are named by their number. */
  public Fleet(int files, IntFunction<String> names) {
    this.names = names;
    this.uids = new long[files];
  }

  /** How many files have been added. */
  public int size() {
    return size;
  }

  /** Adds the next file. One that holds no dump, or no UID, cannot be told from the others. */
  public void add(Optional<Subject> dump) {
    int file = size++;
    uids[file] = dump.map(Fleet::uidOf).orElse(NO_UID);
    if (uids[file] == NO_UID) {
      return;
    }
    filesByUid.computeIfAbsent(uids[file], uid -> new ArrayList<>(1)).add(file);
    for (Sector sector : dump.orElseThrow().card().sectors()) {
      for (KeyType type : KeyType.values()) {
        Key key = sector.key(type);
        if (sector.isGuardedBy(type) && key.hasValue() && !key.isWellKnown()) {
          addKey(key.value(), file);
        }
      }
    }
  }

  // Enough files are kept to name ten others and to know that there are more.
  private void addKey(long key, int file) {
    List<Integer> holders = keys.filesWith(key);
    if (holders.size() < MOST_NAMED + 2
        && holders.stream().noneMatch(holder -> uids[holder] == uids[file])) {
      keys.add(key, file);
    }
  }

  private static long uidOf(Subject dump) {
    Bytes uid = dump.identity().uid().orElse(dump.header().uid());
    return uid.length() == 0 ? NO_UID : (long) uid.length() << 56 | uid.number(0, uid.length());
  }

  /** Compares the files that have one UID. Call it once, after the last {@link #add}. */
  public void compareCopies(IntFunction<Optional<Subject>> read) {
    // One tool writes zeros for a key that another knows.
    IntFunction<Bytes> contents =
        file ->
            read.apply(file)
                .map(dump -> HiddenKeyZeros.asUnknown(dump.card()))
                .orElse(Bytes.filled(0, 0));
    for (List<Integer> files : filesByUid.values()) {
      if (files.size() > 1) {
        compare(files, contents);
      }
    }
  }

  private void compare(List<Integer> files, IntFunction<Bytes> contents) {
    Copies copies = new Copies(contents);
    for (int file : files) {
      Bytes bytes = contents.apply(file);
      int first = copies.add(file, bytes);
      if (first != file) {
        firstFiles.put(first, first);
        firstFiles.put(file, first);
      } else if (file != files.get(0)) {
        withSameUid.put(file, copies.before(file, bytes, MOST_NAMED + 1));
        differences.put(file, copies.difference(bytes));
      }
    }
  }

  /** The first file of this file's card, if the card was saved in several. */
  public OptionalInt firstFileOf(int file) {
    Integer first = firstFiles.get(file);
    return first == null ? OptionalInt.empty() : OptionalInt.of(first);
  }

  /** How the file with this number relates to the others. */
  public FleetMatches matchesOf(int file) {
    return new FleetMatches() {
      @Override
      public Others sharing(Key key) {
        List<Integer> holders =
            uids[file] == NO_UID || !key.hasValue()
                ? new ArrayList<>()
                : keys.filesWith(key.value());
        holders.removeIf(holder -> uids[holder] == uids[file]);
        Collections.sort(holders);
        return named(holders);
      }

      @Override
      public Others withSameUid() {
        return named(withSameUid.getOrDefault(file, List.of()));
      }

      @Override
      public String difference() {
        return differences.getOrDefault(file, "");
      }
    };
  }

  private FleetMatches.Others named(List<Integer> files) {
    List<String> first = files.stream().limit(MOST_NAMED).map(names::apply).toList();
    return new FleetMatches.Others(first, files.size() > MOST_NAMED);
  }
}
