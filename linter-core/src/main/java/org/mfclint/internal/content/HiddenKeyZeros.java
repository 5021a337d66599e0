package org.mfclint.internal.content;

import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.lint.Edit;

/** The zeros that a card answers for a key that it hides. */
public final class HiddenKeyZeros {
  private HiddenKeyZeros() {}

  /** The card's memory, in which those zeros are unknown. */
  public static Bytes asUnknown(Card card) {
    Bytes memory = card.memory();
    for (Sector sector : card.sectors()) {
      for (KeyType type : KeyType.values()) {
        if (sector.key(type).kind() == Key.Kind.MASKED) {
          memory =
              new Edit(
                      Geometry.trailerBlock(sector.number()),
                      TrailerField.of(type).offset(),
                      sector.key(type).bytes())
                  .applyTo(memory);
        }
      }
    }
    return memory;
  }
}
