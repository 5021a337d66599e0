package org.mfclint.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A card that answers one command at a time, and returns whether it accepted it. */
public final class CardSimulator {
  // Who may read, write, increment and decrement, by condition.
  private static final Map<String, String> DATA =
      Map.of(
          "000",
          "AB AB AB AB",
          "001",
          "AB - - AB",
          "010",
          "AB - - -",
          "011",
          "B B - -",
          "100",
          "AB B - -",
          "101",
          "B - - -",
          "110",
          "AB B B AB",
          "111",
          "- - - -");
  private static final List<String> COLUMNS = List.of("read", "write", "increment", "decrement");
  private static final Map<String, String> WRITES_KEYS =
      Map.of("000", "A", "001", "A", "011", "B", "100", "B");
  private static final Map<String, String> WRITES_BITS = Map.of("001", "A", "011", "B", "101", "B");
  private static final Set<String> SHOWS_KEY_B = Set.of("000", "001", "010");

  private final List<String> blocks;
  private final String chip;
  private int sector = -1;
  private boolean isGen2;
  private String keyType = "";
  private @Nullable Integer register;

  /** The chip is "nxp", "clone" or "clone-data-only". */
  public CardSimulator(List<String> blocks, String chip) {
    this.blocks = new ArrayList<>(blocks);
    this.chip = chip;
  }

  /** The sector that a block lies in. */
  public static int sectorOf(int block) {
    return block < 128 ? block / 4 : 24 + block / 16;
  }

  /** Makes it a gen2 magic card, which writes block 0 as any other. */
  public CardSimulator asGen2() {
    isGen2 = true;
    return this;
  }

  /** Writes any block without a login, as a gen1a magic card does. */
  public void writeThroughBackdoor(int block, String hex) {
    blocks.set(block, hex);
  }

  /** The memory, as no command could show it. */
  public List<String> blocks() {
    return List.copyOf(blocks);
  }

  /** A key, as no command could show it. */
  public String key(int ofSector, String type) {
    return type.equals("A") ? trailer(ofSector).substring(0, 12) : trailer(ofSector).substring(20);
  }

  /** Whether the trailer lets key B be read. */
  public boolean showsKeyB(int ofSector) {
    return SHOWS_KEY_B.contains(condition(ofSector, 3));
  }

  /** Whether no key can write the access bits. */
  public boolean isLocked(int ofSector) {
    return !WRITES_BITS.containsKey(condition(ofSector, 3));
  }

  /** Logs in with key "A" or "B". A failure ends the last login. */
  public boolean logIn(int toSector, String type, String key) {
    boolean accepted = isIntact(toSector) && key(toSector, type).equals(key);
    sector = accepted ? toSector : -1;
    keyType = type;
    return accepted;
  }

  /** Whether the present login may "read", "write", "increment" or "decrement" a data block. */
  public boolean permits(int block, String operation) {
    if (sector != sectorOf(block) || block == TestCard.trailerBlock(sector)) {
      return false;
    }
    if ((block == 0 && !operation.equals("read") && !isGen2)
        || (usesReadableKeyB() && chip.equals("nxp"))) {
      return false;
    }
    int index = block - TestCard.firstBlock(sector);
    String row =
        Objects.requireNonNull(DATA.get(condition(sector, sector < 32 ? index : index / 5)));
    return row.split(" ", -1)[COLUMNS.indexOf(operation)].contains(keyType);
  }

  /** Whether the present login may write the sector's keys. */
  public boolean mayChangeKeys(int ofSector) {
    return sector == ofSector && trailerRole().equals(WRITES_KEYS.get(condition(sector, 3)));
  }

  /** Whether the present login may write the sector's access bits. */
  public boolean mayChangeAccess(int ofSector) {
    return sector == ofSector && trailerRole().equals(WRITES_BITS.get(condition(sector, 3)));
  }

  /** Key B of the sector that is logged in to, if reading its trailer shows it. */
  public Optional<String> readKeyB() {
    return sector >= 0 && showsKeyB(sector) && trailerRole().equals("A")
        ? Optional.of(key(sector, "B"))
        : Optional.empty();
  }

  /** A trailer write changes the permitted fields and silently keeps the rest. */
  public boolean write(int block, String hex) {
    int target = sectorOf(block);
    if (block != TestCard.trailerBlock(target)) {
      return store(permits(block, "write"), block, hex);
    }
    String keys = mayChangeKeys(target) ? hex : blocks.get(block);
    String bits = mayChangeAccess(target) ? hex : blocks.get(block);
    boolean accepted = mayChangeKeys(target) || mayChangeAccess(target);
    sector = -1;
    return store(
        accepted, block, keys.substring(0, 12) + bits.substring(12, 20) + keys.substring(20));
  }

  /** Puts the block's value, plus the amount, into the register. */
  public boolean increment(int block, int amount) {
    return load(block, "increment", amount);
  }

  /** Puts the block's value, less the amount, into the register. */
  public boolean decrement(int block, int amount) {
    return load(block, "decrement", -amount);
  }

  /** Puts the block's value into the register. */
  public boolean restore(int block) {
    return load(block, "decrement", 0);
  }

  /** Writes the register's value to the block. */
  public boolean transfer(int block) {
    return register != null
        && store(permits(block, "decrement"), block, TestCard.valueHex(register, block));
  }

  /** The block's value, if it holds a valid one. */
  public OptionalInt value(int block) {
    String hex = blocks.get(block);
    int value = Integer.reverseBytes(Integer.parseUnsignedInt(hex.substring(0, 8), 16));
    return hex.equals(TestCard.valueHex(value, Integer.parseInt(hex.substring(24, 26), 16)))
        ? OptionalInt.of(value)
        : OptionalInt.empty();
  }

  private boolean load(int block, String right, int change) {
    boolean accepted = permits(block, right) && value(block).isPresent();
    if (accepted) {
      register = value(block).getAsInt() + change;
    }
    return accepted;
  }

  private boolean store(boolean accepted, int block, String hex) {
    if (accepted) {
      blocks.set(block, hex);
    }
    return accepted;
  }

  private boolean usesReadableKeyB() {
    return keyType.equals("B") && showsKeyB(sector);
  }

  private String trailerRole() {
    return !usesReadableKeyB() ? keyType : chip.equals("clone") ? "A" : "nobody";
  }

  private String trailer(int ofSector) {
    return blocks.get(TestCard.trailerBlock(ofSector));
  }

  private String condition(int ofSector, int group) {
    StringBuilder bits = new StringBuilder();
    for (int digit : new int[] {14, 17, 16}) {
      bits.append(Character.digit(trailer(ofSector).charAt(digit), 16) >> group & 1);
    }
    return bits.toString();
  }

  private boolean isIntact(int ofSector) {
    String[] conditions =
        IntStream.range(0, 4).mapToObj(group -> condition(ofSector, group)).toArray(String[]::new);
    return trailer(ofSector).startsWith(TestCard.access(conditions), 12);
  }
}
