package org.mfclint.card;

import org.jspecify.annotations.Nullable;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Chip;
import org.mfclint.access.KeyType;
import org.mfclint.access.Rights;

/** A sector, as one of three types so that no caller can forget that its rights may be unknown. */
public abstract sealed class Sector {
  private final int number;
  private final Bytes trailer;
  private final Key keyA;
  private final Key keyB;

  private Sector(int number, Bytes trailer, Key keyA, Key keyB) {
    this.number = number;
    this.trailer = trailer;
    this.keyA = keyA;
    this.keyB = keyB;
  }

  /** A dump's sector, where zeros in a field that the card hides are no proof of a zero key. */
  static Sector dumped(int number, Bytes trailer) {
    AccessBits bits = bitsOf(trailer);
    long a = TrailerField.KEY_A.numberIn(trailer);
    long b = TrailerField.KEY_B.numberIn(trailer);
    boolean hidesB = bits == null || !bits.isKeyBReadable();
    return of(
        number,
        trailer,
        a == 0 ? Key.masked() : Key.of(a),
        b == 0 && hidesB ? Key.masked() : Key.of(b));
  }

  static Sector of(int number, Bytes trailer, Key keyA, Key keyB) {
    AccessBits bits = bitsOf(trailer);
    if (bits != null) {
      return new Valid(number, trailer, keyA, keyB, bits);
    }
    return mayBeValid(TrailerField.ACCESS.in(trailer))
        ? new Unread(number, trailer, keyA, keyB)
        : new Invalid(number, trailer, keyA, keyB);
  }

  // Each nibble has an inverted copy in another byte, so two known bytes can already disagree.
  private static boolean mayBeValid(Bytes access) {
    int six = access.at(0);
    int seven = access.at(1);
    int eight = access.at(2);
    return (six < 0 || seven < 0 || ((six ^ seven >> 4) & 0xF) == 0xF)
        && (six < 0 || eight < 0 || ((six >> 4 ^ eight) & 0xF) == 0xF)
        && (seven < 0 || eight < 0 || ((seven ^ eight >> 4) & 0xF) == 0xF);
  }

  private static @Nullable AccessBits bitsOf(Bytes trailer) {
    return TrailerField.bitsIn(trailer).orElse(null);
  }

  /** Its number, from 0. */
  public int number() {
    return number;
  }

  /** The sector's last block. */
  public Bytes trailer() {
    return trailer;
  }

  /** What the input says of key A or key B. */
  public Key key(KeyType type) {
    return type == KeyType.A ? keyA : keyB;
  }

  /** Whether the bytes that are known of a key differ. Masked zeros are not known. */
  public boolean keyContradicts(KeyType type, Sector other) {
    return key(type).kind() != Key.Kind.MASKED
        && other.key(type).kind() != Key.Kind.MASKED
        && TrailerField.of(type).in(trailer).contradicts(TrailerField.of(type).in(other.trailer));
  }

  /** Whether the key is known to protect something: key A always, key B only where it is hidden. */
  public boolean isGuardedBy(KeyType type) {
    return type == KeyType.A || (this instanceof Valid valid && !valid.bits().isKeyBReadable());
  }

  /** The input lacks the access bits. */
  public static final class Unread extends Sector {
    private Unread(int number, Bytes trailer, Key keyA, Key keyB) {
      super(number, trailer, keyA, keyB);
    }
  }

  /** The access bits contradict themselves, which destroys a sector that they are written to. */
  public static final class Invalid extends Sector {
    private Invalid(int number, Bytes trailer, Key keyA, Key keyB) {
      super(number, trailer, keyA, keyB);
    }
  }

  /** The access bits are known and consistent. */
  public static final class Valid extends Sector {
    private final AccessBits bits;

    private Valid(int number, Bytes trailer, Key keyA, Key keyB, AccessBits bits) {
      super(number, trailer, keyA, keyB);
      this.bits = bits;
    }

    /** Its access bits. */
    public AccessBits bits() {
      return bits;
    }

    /** What each key can do in it on this chip. */
    public Rights rights(Chip chip) {
      return Rights.of(bits, chip);
    }
  }
}
