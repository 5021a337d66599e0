package org.mfclint.internal.analysis.search;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Chip;
import org.mfclint.access.Condition;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.access.Operation;
import org.mfclint.access.Rights;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.Sector;
import org.mfclint.internal.content.KeyCopy;
import org.mfclint.internal.content.ProbableChip;

/** Every key that one holder can come by, with the commands that lead to each. */
final class CollectedKeys {
  /**
   * How a key is learnt.
   *
   * @param steps runs of commands, each of which leaves the access bits as it found them
   * @param gaps the unknown parts of the card that have to be in the holder's favour
   */
  record Way(Set<List<CardCommand>> steps, Set<String> gaps) {
    static final Way AT_ONCE = new Way(Set.of(), Set.of());

    Way and(Way other) {
      Way both = new Way(new LinkedHashSet<>(steps), new LinkedHashSet<>(gaps));
      both.steps.addAll(other.steps);
      both.gaps.addAll(other.gaps);
      return both;
    }

    Way then(CardCommand... commands) {
      return and(new Way(Set.of(List.of(commands)), Set.of()));
    }

    Way assuming(String gap) {
      return and(new Way(Set.of(), Set.of(gap)));
    }
  }

  private final Card card;
  private final Chip chip;
  private final KeyFields fields;
  private final int ownKey;
  private final Map<Integer, Way> ways = new HashMap<>();

  /** With {@code worstCase}, whatever is unknown is taken to help the holder. */
  CollectedKeys(Card card, Chip chip, KeyFields fields, int ownKey, boolean worstCase) {
    this.card = card;
    this.chip = chip;
    this.fields = fields;
    this.ownKey = ownKey;
    for (int id = 0; id < fields.count(); id++) {
      if (id == ownKey || fields.isPublic(id)) {
        ways.put(id, Way.AT_ONCE);
      }
    }
    for (int known = -1; known < ways.size(); ) {
      known = ways.size();
      readKnownKeys(worstCase);
      if (worstCase && known == ways.size()) {
        card.sectors().forEach(this::guessKeys);
      }
    }
  }

  static String bitsOf(int sector) {
    return "the access bits of sector " + sector;
  }

  static String keyOf(int sector, KeyType type) {
    return "key " + type + " of sector " + sector;
  }

  static String contentsOf(int block) {
    return "the contents of block " + block;
  }

  boolean has(int id) {
    return ways.containsKey(id);
  }

  /** What it takes to have the keys with which these commands log in. */
  Way toLogIn(List<CardCommand> commands) {
    Way all = Way.AT_ONCE;
    for (CardCommand command : commands) {
      if (command instanceof CardCommand.Login login) {
        all = all.and(to(login.sector(), login.key()).orElse(Way.AT_ONCE));
      }
    }
    return all;
  }

  private Optional<Way> to(int sector, KeyType type) {
    return Optional.ofNullable(ways.get(fields.id(sector, type)));
  }

  private void readKnownKeys(boolean worstCase) {
    for (Sector sector : card.sectors()) {
      toReadKeyB(sector, worstCase)
          .ifPresent(way -> ways.putIfAbsent(fields.id(sector.number(), KeyType.B), way));
    }
    for (KeyCopy copy : fields.copies()) {
      Optional<Way> all = Optional.of(Way.AT_ONCE);
      for (int block : copy.blocks()) {
        all = all.flatMap(before -> toRead(block, worstCase).map(before::and));
      }
      all.ifPresent(way -> ways.putIfAbsent(fields.id(copy.sector(), copy.type()), way));
    }
  }

  private Optional<Way> toReadKeyB(Sector sector, boolean worstCase) {
    int number = sector.number();
    if (sector instanceof Sector.Valid valid) {
      return to(number, KeyType.A)
          .filter(way -> valid.bits().isKeyBReadable())
          .map(way -> way.then(login(number, KeyType.A), new CardCommand.ReadKeyB(number)));
    }
    return to(number, KeyType.A).filter(way -> worstCase).map(way -> way.assuming(bitsOf(number)));
  }

  private Optional<Way> toRead(int block, boolean worstCase) {
    int number = Geometry.sectorOf(block);
    Optional<Way> way =
        card.sector(number) instanceof Sector.Valid sector
            ? toRead(block, sector)
            : to(number, KeyType.A)
                .or(() -> to(number, KeyType.B))
                .filter(found -> worstCase)
                .map(found -> found.assuming(bitsOf(number)));
    return way.isEmpty() && worstCase && ProbableChip.mayHaveBackdoor(card)
        ? Optional.of(Way.AT_ONCE.assuming("whether the chip has a backdoor"))
        : way;
  }

  private Optional<Way> toRead(int block, Sector.Valid sector) {
    int number = sector.number();
    Rights rights = sector.rights(chip);
    CardCommand read = new CardCommand.OnBlock(CardCommand.Action.READ, block);
    for (KeyType key : KeyType.values()) {
      if (rights.logins(block, Operation.READ).has(key) && to(number, key).isPresent()) {
        return to(number, key).map(way -> way.then(login(number, key), read));
      }
    }
    for (KeyType key : KeyType.values()) {
      if (rights.changeAccess().has(key) && to(number, key).isPresent()) {
        CardCommand login = login(number, key);
        AccessBits open = AccessBits.of(Condition.C000, sector.bits().trailer());
        return toReadKeyB(sector, false)
            .or(() -> to(number, key))
            .map(
                way ->
                    way.then(
                        login,
                        new CardCommand.WriteTrailer(number, open, true, false),
                        login,
                        read,
                        new CardCommand.WriteTrailer(number, sector.bits(), true, false)));
      }
    }
    return Optional.empty();
  }

  private CardCommand login(int sector, KeyType type) {
    return new CardCommand.Login(sector, type, fields.describe(sector, type, ownKey));
  }

  private void guessKeys(Sector sector) {
    int number = sector.number();
    for (KeyType type : KeyType.values()) {
      if (!sector.key(type).isIdentified()) {
        // It may be a public key. If the holder has it anyway, it may be any key that fits.
        int id = fields.id(number, type);
        Optional<Way> read = type == KeyType.B ? toReadKeyB(sector, true) : Optional.empty();
        Optional<Way> had = id == ownKey ? Optional.of(Way.AT_ONCE) : read;
        ways.putIfAbsent(id, Way.AT_ONCE.assuming(keyOf(number, type)));
        had.ifPresent(
            way ->
                learnAll(
                    key -> !key.contradicts(fields.knownBytes(id)),
                    way.assuming(keyOf(number, type))));
      }
    }
    for (int block : Geometry.dataBlocks(number)) {
      boolean isLeftOut = block == 0 && card.block(0).isAll(Bytes.UNKNOWN);
      if (!isLeftOut && !card.block(block).isKnown() && ways.size() < fields.distinct()) {
        toRead(block, true)
            .ifPresent(
                way ->
                    learnAll(
                        key -> KeyCopy.mayBeInGapOf(card, block, key),
                        way.assuming(contentsOf(block))));
      }
    }
  }

  private void learnAll(Predicate<Bytes> fits, Way way) {
    for (int field = 0; field < fields.count(); field++) {
      int id = fields.id(field / 2, KeyType.values()[field % 2]);
      if (!has(id) && fits.test(fields.knownBytes(id))) {
        ways.put(id, way);
      }
    }
  }
}
