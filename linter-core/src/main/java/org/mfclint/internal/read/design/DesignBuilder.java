package org.mfclint.internal.read.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Chip;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;
import org.mfclint.card.Key;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.model.Design;
import org.mfclint.internal.model.Expectation;
import org.mfclint.internal.model.Waiver;
import org.mfclint.internal.read.tree.Node;
import org.mfclint.internal.read.tree.Problems;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.Location;

/** A design while it is read: a factory card, with what has been given laid over it. */
final class DesignBuilder {
  /**
   * Bytes of the card, and where the design gives them.
   *
   * @param written the field, if it spells them out as hex or as access conditions
   * @param skipped how many bytes of that hex come before them
   */
  record Given(Bytes bytes, Location at, Node.@Nullable Field written, int skipped) {}

  private final CardType type;
  private final Problems problems;
  private final Location sectorsAt;
  private final Map<Integer, Node.Field> sectors = new HashMap<>();
  // Data blocks and trailer fields alike, by the address of their first byte.
  private final TreeMap<Integer, Given> given = new TreeMap<>();
  private final Map<Integer, Key> keys = new HashMap<>();
  private final Map<Integer, Node.Field> claimed = new HashMap<>();
  private final Set<Integer> settled = new HashSet<>();
  private final Set<Bytes> overriddenKeys = new HashSet<>();

  final List<Expectation> expectations = new ArrayList<>();
  final List<Waiver> waivers = new ArrayList<>();
  final Set<Integer> valueBlocks = new HashSet<>();
  final Set<Integer> keyBAsData = new HashSet<>();

  DesignBuilder(CardType type, Problems problems, Location sectorsAt) {
    this.type = type;
    this.problems = problems;
    this.sectorsAt = sectorsAt;
  }

  CardType type() {
    return type;
  }

  /** From now on, what has been given wins in silence over a base's or a default's bytes. */
  void settle() {
    settled.addAll(given.keySet());
    claimed.clear();
  }

  boolean isSettled(int block) {
    return settled.contains(block * Geometry.BLOCK_SIZE);
  }

  boolean isSettled(int sector, TrailerField field) {
    return settled.contains(address(sector, field));
  }

  /** Claims a sector for one entry, and says whether it was still free. */
  boolean claim(int sector, Node.Field entry) {
    Location at = entry.at();
    sectors.putIfAbsent(sector, entry);
    Node.Field earlier = claimed.putIfAbsent(sector, entry);
    if (earlier != null) {
      problems.add(
          at,
          "sector " + sector + " is given twice",
          "remove it here or on line " + earlier.at().line());
    }
    return earlier == null;
  }

  /** Sets whole data blocks, from this one on. */
  void setBlocks(int first, Bytes bytes, Location at) {
    setBlocks(first, bytes, at, null, false);
  }

  /** Sets what {@code blocks} gives, unless a nearer design has. */
  void setContent(int first, Bytes bytes, Node.Field content) {
    if (!isSettled(first)) {
      setBlocks(first, bytes, content.focus(), content.name().equals("hex") ? content : null, true);
    }
  }

  private void setBlocks(
      int first, Bytes bytes, Location at, Node.@Nullable Field hex, boolean isContent) {
    for (int i = 0; i < bytes.length() / Geometry.BLOCK_SIZE; i++) {
      int block = first + i;
      Given earlier =
          given.putIfAbsent(
              block * Geometry.BLOCK_SIZE,
              new Given(
                  bytes.slice(i * Geometry.BLOCK_SIZE, Geometry.BLOCK_SIZE),
                  at,
                  hex,
                  i * Geometry.BLOCK_SIZE));
      if (earlier != null && !(isContent && isSettled(block))) {
        problems.add(
            at,
            "block "
                + block
                + " is filled by line "
                + earlier.at().line()
                + (earlier.at().file().equals(at.file()) ? "" : " of another design")
                + " already",
            "give each block once");
        return;
      }
    }
  }

  void set(int sector, TrailerField field, Given bytes) {
    Location at = bytes.at();
    Given earlier = given.putIfAbsent(address(sector, field), bytes);
    if (earlier != null && (field == TrailerField.KEY_A || field == TrailerField.KEY_B)) {
      overriddenKeys.add(bytes.bytes());
    }
    if (earlier != null && !isSettled(sector, field)) {
      problems.add(
          at,
          "this part of the trailer is given on line " + earlier.at().line() + " already",
          "give it once");
    }
  }

  void setKey(int sector, KeyType type, Key key, Location at) {
    set(sector, TrailerField.of(type), new Given(key.bytes(), at, null, 0));
    if (!isSettled(sector, TrailerField.of(type))) {
      keys.put(address(sector, TrailerField.of(type)), key);
    }
  }

  void setUnlessGiven(int sector, TrailerField field, long value, Location at) {
    given.putIfAbsent(
        address(sector, field),
        new Given(Bytes.ofNumber(value, field.length()), at.point(), null, 0));
  }

  Bytes get(int sector, TrailerField field) {
    Given found = given.get(address(sector, field));
    return found == null ? field.in(Card.FACTORY_TRAILER) : found.bytes();
  }

  Optional<AccessBits> bits(int sector) {
    return AccessBits.decode((int) get(sector, TrailerField.ACCESS).number(0, 3));
  }

  private static int address(int sector, TrailerField field) {
    return Geometry.trailerBlock(sector) * Geometry.BLOCK_SIZE + field.offset();
  }

  /** Where a byte is given; failing that, where its sector is or would be. */
  Location locate(int block, int index) {
    int address = block * Geometry.BLOCK_SIZE + index;
    Map.Entry<Integer, Given> before = given.floorEntry(address);
    if (before != null && address < before.getKey() + before.getValue().bytes().length()) {
      return before.getValue().at();
    }
    Node.Field entry = block < 0 ? null : sectors.get(Geometry.sectorOf(block));
    return (entry == null ? sectorsAt : entry.at()).point();
  }

  Design finish(Optional<Chip> chip, SourceText text, Map<String, SourceText> bases) {
    Bytes factory = Card.factory(type).memory();
    List<Bytes> parts = new ArrayList<>();
    Set<Integer> givenBlocks = new HashSet<>();
    int filled = 0;
    for (Map.Entry<Integer, Given> entry : given.entrySet()) {
      int block = entry.getKey() / Geometry.BLOCK_SIZE;
      parts.add(factory.slice(filled, entry.getKey() - filled));
      parts.add(entry.getValue().bytes());
      filled = entry.getKey() + entry.getValue().bytes().length();
      if (!Geometry.isTrailer(block)) {
        givenBlocks.add(block);
      }
    }
    parts.add(factory.slice(filled, factory.length() - filled));
    Card card = Card.designed(type, Bytes.join(parts), this::key);
    return new Design(
        card,
        chip,
        List.copyOf(expectations),
        List.copyOf(waivers),
        givenBlocks,
        valueBlocks,
        keyBAsData,
        overriddenKeys,
        this::locate,
        new DesignRewriter(text, card, given, sectors),
        bases);
  }

  private Key key(int sector, KeyType type) {
    TrailerField field = TrailerField.of(type);
    return keys.getOrDefault(
        address(sector, field), Key.of(get(sector, field).number(0, field.length())));
  }
}
