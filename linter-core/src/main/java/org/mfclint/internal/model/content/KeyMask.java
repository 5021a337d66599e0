package org.mfclint.internal.model.content;

import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.TrailerField;

/** Prints a card's bytes with stars in place of its secret keys, unless the user asked for them. */
public enum KeyMask {
  HIDE,
  SHOW;

  /** The mask for the option {@code --show-keys}. */
  public static KeyMask showing(boolean showKeys) {
    return showKeys ? SHOW : HIDE;
  }

  /** Whether the block is laid out as a trailer, in its place or out of it. */
  public static boolean holdsKeys(Card card, int block) {
    return Geometry.isTrailer(block) || StrayTrailer.mayBeIn(card, block);
  }

  /** The block's 32 digits. */
  public String block(Card card, int block) {
    return holdsKeys(card, block) ? trailer(card.block(block)) : card.block(block).hex();
  }

  /** The 32 digits of a trailer. */
  public String trailer(Bytes trailer) {
    return key(TrailerField.KEY_A.in(trailer))
        + trailer.slice(TrailerField.ACCESS.offset(), 4).hex()
        + key(TrailerField.KEY_B.in(trailer));
  }

  /** The 12 digits of a key. */
  public String key(Bytes key) {
    if (this == SHOW || Key.of(key.number(0, key.length())).isWellKnown()) {
      return key.hex();
    }
    StringBuilder stars = new StringBuilder();
    for (int i = 0; i < key.length(); i++) {
      stars.append(key.at(i) == Bytes.UNKNOWN ? "??" : "**");
    }
    return stars.toString();
  }
}
