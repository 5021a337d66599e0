package org.mfclint.internal.analysis.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.content.KeyCopy;

/** Which of a card's key fields hold the same key. A key's id is the first field that holds it. */
final class KeyFields {
  private final Card card;
  private final Predicate<Key> publicKeys;
  private @Nullable List<KeyCopy> copies;
  private final int[] ids;
  private final boolean[] isPublic;
  private final long[] shownBy;
  private @Nullable Boolean hasGaps;

  KeyFields(Card card, Predicate<Key> publicKeys) {
    this.card = card;
    this.publicKeys = publicKeys;
    Key[] keys = new Key[2 * card.type().sectors()];
    Map<Object, Integer> firstField = new HashMap<>();
    ids = new int[keys.length];
    isPublic = new boolean[keys.length];
    shownBy = new long[keys.length];
    for (int field = 0; field < keys.length; field++) {
      Sector sector = card.sector(field / 2);
      KeyType type = field % 2 == 0 ? KeyType.A : KeyType.B;
      keys[field] = sector.key(type);
      int id = idOf(keys[field], field, firstField);
      ids[field] = id;
      isPublic[id] = publicKeys.test(keys[field]);
      if (sector instanceof Sector.Valid && !sector.isGuardedBy(type)) {
        shownBy[id] |= 1L << sector.number();
      }
    }
  }

  int count() {
    return ids.length;
  }

  int id(int sector, KeyType type) {
    return ids[2 * sector + type.ordinal()];
  }

  /** How many different keys there are. */
  int distinct() {
    return (int) IntStream.range(0, ids.length).filter(field -> ids[field] == field).count();
  }

  /** The keys that stand in data blocks. */
  List<KeyCopy> copies() {
    if (copies == null) {
      copies = KeyCopy.on(card, publicKeys);
    }
    return copies;
  }

  /** Whether anything that a proof may rest on is unknown. */
  boolean hasGaps() {
    if (hasGaps == null) {
      hasGaps = card.sectors().stream().anyMatch(this::hasGaps) || !copies().isEmpty();
    }
    return hasGaps;
  }

  private boolean hasGaps(Sector sector) {
    int first = Geometry.firstBlock(sector.number());
    first += first == 0 && card.block(0).isAll(Bytes.UNKNOWN) ? 1 : 0;
    int dataBytes = (Geometry.trailerBlock(sector.number()) - first) * Geometry.BLOCK_SIZE;
    return !(sector instanceof Sector.Valid)
        || !sector.key(KeyType.A).isIdentified()
        || !sector.key(KeyType.B).isIdentified()
        || !card.memory().slice(first * Geometry.BLOCK_SIZE, dataBytes).isKnown();
  }

  /** What the file tells of a key's bytes. Masked zeros tell nothing. */
  Bytes knownBytes(int id) {
    Sector sector = card.sector(id / 2);
    KeyType type = KeyType.values()[id % 2];
    return sector.key(type).kind() == Key.Kind.UNKNOWN
        ? TrailerField.of(type).in(sector.trailer())
        : sector.key(type).bytes();
  }

  /** The key in words, for a holder who has it. */
  String describe(int sector, KeyType type, int ownKey) {
    if (card.sector(sector).key(type).is(Key.FACTORY)) {
      return type == KeyType.A ? "the factory key" : "the factory key as key B";
    }
    if (id(sector, type) == ownKey) {
      return "key " + type;
    }
    return isPublic(id(sector, type)) ? "the public key " + type : "key " + type + " as read";
  }

  boolean isPublic(int id) {
    return isPublic[id];
  }

  /** A bit for each sector whose readable key B is this key. */
  long shownBy(int id) {
    return shownBy[id];
  }

  // All fields with one variable have its value, or none has.
  private static int idOf(Key key, int field, Map<Object, Integer> firstField) {
    Object identity = key.hasValue() ? key.value() : key.variable();
    return key.isIdentified() ? firstField.computeIfAbsent(identity, unused -> field) : field;
  }
}
