package org.mfclint.access;

/** What each key can really do under some access bits on some chip, whatever the table prints. */
public final class Rights {
  private final AccessBits bits;
  private final Chip chip;

  private Rights(AccessBits bits, Chip chip) {
    this.bits = bits;
    this.chip = chip;
  }

  /** The rights that these bits give on this chip. */
  public static Rights of(AccessBits bits, Chip chip) {
    return new Rights(bits, chip);
  }

  /** The rights as the data sheet's tables print them, without the note on a readable key B. */
  public static Rights asPrinted(AccessBits bits) {
    return new Rights(bits, Chip.CLONE_DATA_ONLY);
  }

  /**
   * Whose holder can do this to a data block. On a clone, key A's holder may read and use key B.
   */
  public Keys holders(int block, Operation operation) {
    Keys logins = logins(block, operation);
    return logins == Keys.B && bits.isKeyBReadable() ? Keys.BOTH : logins;
  }

  /** With which key to log in so that the card permits this on a data block. */
  public Keys logins(int block, Operation operation) {
    if (block == 0 && operation != Operation.READ) {
      return Keys.NEVER;
    }
    Keys printed = AccessTables.data(bits.data(Geometry.groupOf(block)), operation);
    return !chip.acceptsReadableKeyB() && bits.isKeyBReadable() ? printed.without(Keys.B) : printed;
  }

  /** With which key to log in so that the card permits this on the trailer. */
  public Keys trailer(TrailerOperation operation) {
    Keys printed = AccessTables.trailer(bits.trailer(), operation);
    return chip.letsReadableKeyBChangeTrailer() && printed == Keys.A ? Keys.BOTH : printed;
  }

  /** Who can replace the keys. Every condition treats the two alike. */
  public Keys changeKeys() {
    return trailer(TrailerOperation.WRITE_KEY_A);
  }

  /** Who can rewrite the access bits and the user byte. */
  public Keys changeAccess() {
    return trailer(TrailerOperation.WRITE_ACCESS);
  }
}
