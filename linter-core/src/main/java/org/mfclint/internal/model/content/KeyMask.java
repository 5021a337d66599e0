package org.mfclint.internal.model.content;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.TrailerField;

/** Prints a card's bytes with stars in place of its secret keys, unless the user asked for them. */
public final class KeyMask {
  public static final KeyMask HIDE = new KeyMask(false, List.of(), Set.of());
  public static final KeyMask SHOW = new KeyMask(true, List.of(), Set.of());

  /** No report shows so many digits of a secret key in a row. */
  static final int SHORTEST_PIECE = 6;

  private final boolean showsKeys;
  final List<SecretKeys.Pieces> ofOtherCards;

  final Set<Bytes> besideCard;

  private KeyMask(boolean showsKeys, List<SecretKeys.Pieces> ofOtherCards, Set<Bytes> besideCard) {
    this.besideCard = besideCard;
    this.showsKeys = showsKeys;
    this.ofOtherCards = ofOtherCards;
  }

  /** This mask, for a report on several cards: the data of one may hold the key of another. */
  public KeyMask among(SecretKeys keys) {
    List<SecretKeys.Pieces> all = new ArrayList<>(ofOtherCards);
    all.add(keys.pieces());
    return new KeyMask(showsKeys, all, besideCard);
  }

  /** This mask, for a file that gives these keys besides those of its card. */
  public KeyMask alsoHiding(Set<Bytes> keys) {
    Set<Bytes> all = new HashSet<>(besideCard);
    all.addAll(keys);
    return new KeyMask(showsKeys, ofOtherCards, all);
  }

  /** Whether the user has asked for the keys. */
  public boolean showsKeys() {
    return showsKeys;
  }

  /** The mask for the option {@code --show-keys}. */
  public static KeyMask showing(boolean showKeys) {
    return showKeys ? SHOW : HIDE;
  }

  /** The card as a report may show it. The keys of the related cards are hidden in it too. */
  public MaskedCard on(Card card, Card... related) {
    return new MaskedCard(card, List.of(related), this, SHORTEST_PIECE);
  }

  /** The card as a design may hold it. Hidden bytes are lost there, so chance must not hide any. */
  public MaskedCard forDesign(Card card) {
    return new MaskedCard(card, List.of(), this, SHORTEST_PIECE + 2);
  }

  /** The 32 digits of a trailer. */
  public String trailer(Bytes trailer) {
    return key(TrailerField.KEY_A.in(trailer))
        + trailer.slice(TrailerField.ACCESS.offset(), 4).hex()
        + key(TrailerField.KEY_B.in(trailer));
  }

  /** The 12 digits of a key. */
  public String key(Bytes key) {
    if (showsKeys() || Key.of(key.number(0, key.length())).isWellKnown()) {
      return key.hex();
    }
    StringBuilder stars = new StringBuilder();
    for (int i = 0; i < key.length(); i++) {
      stars.append(key.at(i) == Bytes.UNKNOWN ? "??" : "**");
    }
    return stars.toString();
  }
}
