package org.mfclint.testing;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds the bytes of a made-up card, starting from its factory state. */
public final class TestCard {
  public static final String FACTORY_KEY = "FFFFFFFFFFFF";
  public static final String KEY_A = "3C91E6D2047B";
  public static final String KEY_B = "8A5F20C7D913";

  private static final HexFormat HEX = HexFormat.of().withUpperCase();

  private final byte[] bytes;
  private final int sectors;

  private TestCard(int sectors, String sakAndAtqa) {
    this.sectors = sectors;
    this.bytes = new byte[firstBlock(sectors) * 16];
    block(0, "5A17C03EB3" + sakAndAtqa + "0102030405060708");
    for (int sector = 0; sector < sectors; sector++) {
      trailer(sector, FACTORY_KEY, "FF078069", FACTORY_KEY);
    }
  }

  /** A factory Mini. */
  public static TestCard mini() {
    return new TestCard(5, "090400");
  }

  /** A factory 1K. */
  public static TestCard oneK() {
    return new TestCard(16, "080400");
  }

  /** A factory 2K. */
  public static TestCard twoK() {
    return new TestCard(32, "080400");
  }

  /** A factory 4K. */
  public static TestCard fourK() {
    return new TestCard(40, "180200");
  }

  /** The number of a sector's first block. */
  public static int firstBlock(int sector) {
    return sector <= 32 ? sector * 4 : 128 + (sector - 32) * 16;
  }

  /** The number of a sector's last block. */
  public static int trailerBlock(int sector) {
    return firstBlock(sector + 1) - 1;
  }

  /** The three access bytes for four conditions such as "110", the trailer's last. */
  public static String access(String... conditions) {
    int[] nibbles = new int[3];
    for (int group = 0; group < 4; group++) {
      for (int bit = 0; bit < 3; bit++) {
        nibbles[bit] |= (conditions[group].charAt(bit) - '0') << group;
      }
    }
    int[] order = {
      15 - nibbles[1], 15 - nibbles[0], nibbles[0], 15 - nibbles[2], nibbles[2], nibbles[1]
    };
    return Arrays.stream(order)
        .mapToObj(nibble -> "" + HEX.toLowHexDigit(nibble))
        .collect(Collectors.joining());
  }

  /** Such as "110" for 6. */
  public static String condition(int number) {
    return Integer.toBinaryString(8 + number).substring(1);
  }

  /** Any three valid access bytes. */
  public static String randomAccess(Random random) {
    return access(random.ints(4, 0, 8).mapToObj(TestCard::condition).toArray(String[]::new));
  }

  /** So many random bytes. */
  public static String randomHex(Random random, int length) {
    byte[] bytes = new byte[length];
    random.nextBytes(bytes);
    return HEX.formatHex(bytes);
  }

  /** The 32 digits of a value block. */
  public static String valueHex(int value, int address) {
    String plain = HEX.toHexDigits(Integer.reverseBytes(value));
    String addresses = HEX.toHexDigits((byte) address) + HEX.toHexDigits((byte) ~address);
    return plain + HEX.toHexDigits(Integer.reverseBytes(~value)) + plain + addresses + addresses;
  }

  /** How many sectors the card has. */
  public int sectors() {
    return sectors;
  }

  /** Writes from the start of the block on. */
  public TestCard block(int block, String hex) {
    byte[] data = HEX.parseHex(hex.replace(" ", ""));
    System.arraycopy(data, 0, bytes, block * 16, data.length);
    return this;
  }

  /** Makes the block a value whose address is its number. */
  public TestCard value(int block, int value) {
    return block(block, valueHex(value, block));
  }

  /** The access bytes may come with or without the user byte. */
  public TestCard trailer(int sector, String keyA, String access, String keyB) {
    String digits = access.replace(" ", "");
    return block(trailerBlock(sector), keyA + digits + (digits.length() == 6 ? "69" : "") + keyB);
  }

  /** Gives the sector these access bytes and two secret keys of its own. */
  public TestCard sector(int sector, String access) {
    String suffix = HEX.toHexDigits((byte) sector);
    return trailer(
        sector, KEY_A.substring(0, 10) + suffix, access, KEY_B.substring(0, 10) + suffix);
  }

  /** Closes every sector, so that the card has no findings. */
  public TestCard closed() {
    for (int sector = 0; sector < sectors; sector++) {
      sector(sector, "787788");
    }
    return this;
  }

  /** The card as a raw dump. */
  public byte[] bytes() {
    return bytes.clone();
  }

  /** The 32 digits of each block. */
  public List<String> lines() {
    return IntStream.range(0, bytes.length / 16)
        .mapToObj(block -> HEX.formatHex(bytes, block * 16, block * 16 + 16))
        .toList();
  }
}
