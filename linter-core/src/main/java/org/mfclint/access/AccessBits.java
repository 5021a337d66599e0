package org.mfclint.access;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mfclint.internal.text.Hex;

/** One of the 4,096 consistent values of a trailer's bytes 6–8. Prints as {@code FF 07 80}. */
public final class AccessBits {
  private static final int TRAILER_GROUP = 3;

  // Each value is worked out once. A race only makes a second, equal one.
  private static final @Nullable AccessBits[] KNOWN = new AccessBits[1 << 12];

  /** {@code FF 07 80}, as cards leave the factory. */
  public static final AccessBits FACTORY = of(Condition.C000, Condition.C001);

  // The nibbles C1, C2 and C3, from high to low. Bit n of each belongs to group n.
  private final int nibbles;

  private final Condition[] conditions = new Condition[TRAILER_GROUP + 1];
  private final boolean locked;
  private final boolean keyBReadable;

  private AccessBits(int nibbles) {
    this.nibbles = nibbles;
    for (int group = 0; group <= TRAILER_GROUP; group++) {
      int spread = nibbles >> group;
      conditions[group] = Condition.ofBits((spread >> 6 & 4) | (spread >> 3 & 2) | (spread & 1));
    }
    this.locked = AccessTables.trailer(trailer(), TrailerOperation.WRITE_ACCESS) == Keys.NEVER;
    this.keyBReadable = AccessTables.trailer(trailer(), TrailerOperation.READ_KEY_B) != Keys.NEVER;
  }

  private static AccessBits ofNibbles(int nibbles) {
    AccessBits bits = KNOWN[nibbles];
    if (bits == null) {
      bits = new AccessBits(nibbles);
      KNOWN[nibbles] = bits;
    }
    return bits;
  }

  /** The same condition for all three data groups. */
  public static AccessBits of(Condition data, Condition trailer) {
    return of(List.of(data, data, data), trailer);
  }

  /** A condition for each of the three data groups. */
  public static AccessBits of(List<Condition> data, Condition trailer) {
    if (data.size() != Geometry.DATA_GROUPS) {
      throw new IllegalArgumentException("a sector has three data groups, not " + data.size());
    }
    AccessBits bits = ofNibbles(0).withTrailer(trailer);
    for (int group = 0; group < Geometry.DATA_GROUPS; group++) {
      bits = bits.withData(group, data.get(group));
    }
    return bits;
  }

  /** Reads bytes 6–8, given as {@code 0xFF0780}. Empty where a bit and its inverse agree. */
  public static Optional<AccessBits> decode(int threeBytes) {
    int nibbles = plain(threeBytes);
    return encode(nibbles) == threeBytes ? Optional.of(ofNibbles(nibbles)) : Optional.empty();
  }

  /** The bits that agree with their inverses, named as in the data sheet: "C2 of group 1". */
  public static List<String> contradictions(int threeBytes) {
    int inverted =
        (threeBytes >> 16 & 0xF) << 8 | (threeBytes >> 20 & 0xF) << 4 | (threeBytes >> 8 & 0xF);
    int agreeing = ~(plain(threeBytes) ^ inverted);
    List<String> names = new ArrayList<>();
    for (int bit = 1; bit <= 3; bit++) {
      for (int group = 0; group <= TRAILER_GROUP; group++) {
        if ((agreeing >> (4 * (3 - bit) + group) & 1) != 0) {
          names.add(
              "C" + bit + (group == TRAILER_GROUP ? " of the trailer" : " of group " + group));
        }
      }
    }
    return names;
  }

  private static int plain(int threeBytes) {
    return (threeBytes >> 12 & 0xF) << 8 | (threeBytes & 0xF) << 4 | (threeBytes >> 4 & 0xF);
  }

  /** Bytes 6–8, as {@code 0xFF0780}. */
  public int encode() {
    return encode(nibbles);
  }

  private static int encode(int nibbles) {
    int c1 = nibbles >> 8;
    int c2 = nibbles >> 4 & 0xF;
    int c3 = nibbles & 0xF;
    return (c2 ^ 0xF) << 20 | (c1 ^ 0xF) << 16 | c1 << 12 | (c3 ^ 0xF) << 8 | c3 << 4 | c2;
  }

  /** The condition of data group 0, 1 or 2. */
  public Condition data(int group) {
    return conditions[Objects.checkIndex(group, Geometry.DATA_GROUPS)];
  }

  /** The trailer's condition. */
  public Condition trailer() {
    return conditions[TRAILER_GROUP];
  }

  /** The three data conditions, then the trailer's. */
  public List<Condition> conditions() {
    return List.of(conditions);
  }

  /** These bits, with another condition for data group 0, 1 or 2. */
  public AccessBits withData(int group, Condition condition) {
    return with(Objects.checkIndex(group, Geometry.DATA_GROUPS), condition);
  }

  /** These bits, with another condition for the trailer. */
  public AccessBits withTrailer(Condition condition) {
    return with(TRAILER_GROUP, condition);
  }

  /** Whether these bits can never change again. */
  public boolean isLocked() {
    return locked;
  }

  /** Whether key B is six bytes of storage rather than a secret. */
  public boolean isKeyBReadable() {
    return keyBReadable;
  }

  /** Such as {@code FF0780}. */
  public String hex() {
    return Hex.of(encode(), 6);
  }

  private AccessBits with(int group, Condition condition) {
    int bits = condition.ordinal();
    int spread = (bits & 4) << 6 | (bits & 2) << 3 | (bits & 1);
    return ofNibbles((nibbles & ~(0x111 << group)) | spread << group);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AccessBits that && nibbles == that.nibbles;
  }

  @Override
  public int hashCode() {
    return nibbles;
  }

  @Override
  public String toString() {
    int bytes = encode();
    return Hex.of(bytes >> 16) + " " + Hex.of(bytes >> 8) + " " + Hex.of(bytes);
  }
}
