package org.mfclint.internal.secrets;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.TrailerField;

/** Prints bytes with stars in place of secret keys, unless the user asked for them. */
public final class KeyMask {
  public static final KeyMask HIDE = new KeyMask(false, Set.of(), new Run(Secrets::new));
  public static final KeyMask SHOW = new KeyMask(true, Set.of(), HIDE.run);

  /** The keys of all files of a run. Most reports show no data, and so never need them. */
  private static final class Run {
    private final Supplier<Secrets> keys;
    private @Nullable Pieces pieces;

    Run(Supplier<Secrets> keys) {
      this.keys = keys;
    }

    // Two threads may both cut them, which does no harm.
    Pieces pieces() {
      if (pieces == null) {
        pieces = keys.get().pieces();
      }
      return pieces;
    }
  }

  private final boolean showsKeys;
  private final Set<Bytes> besideCard;
  private final Run run;

  private KeyMask(boolean showsKeys, Set<Bytes> besideCard, Run run) {
    this.showsKeys = showsKeys;
    this.besideCard = besideCard;
    this.run = run;
  }

  /** The mask for the option {@code --show-keys}. */
  public static KeyMask showing(boolean showKeys) {
    return showKeys ? SHOW : HIDE;
  }

  /** This mask, for a run on several files: the data of one may hold the key of another. */
  public KeyMask among(Supplier<Secrets> keysOfRun) {
    return new KeyMask(showsKeys, besideCard, new Run(keysOfRun));
  }

  /** This mask, which treats these keys like those of the card itself. */
  public KeyMask alsoHiding(Collection<Bytes> keys) {
    Set<Bytes> all = new HashSet<>(besideCard);
    all.addAll(keys);
    return new KeyMask(showsKeys, all, run);
  }

  /** Whether the user has asked for the keys. */
  public boolean showsKeys() {
    return showsKeys;
  }

  /** The keys in a card's trailers. */
  public static List<Bytes> keysOf(Card card) {
    return card.sectors().stream().flatMap(sector -> keysOf(sector.trailer()).stream()).toList();
  }

  /** The two keys of a trailer. */
  public static List<Bytes> keysOf(Bytes trailer) {
    return List.of(TrailerField.KEY_A.in(trailer), TrailerField.KEY_B.in(trailer));
  }

  /** The card as a report may show it. The keys of the related cards are hidden in it too. */
  public MaskedCard on(Card card, Card... related) {
    Secrets keys = besideCard();
    Stream.of(related).forEach(other -> keysOf(other).forEach(keys::add));
    return new MaskedCard(card, this, keys, MaskedCard.Use.REPORT);
  }

  /** The card as a design may hold it. */
  public MaskedCard forDesign(Card card) {
    return new MaskedCard(card, this, besideCard(), MaskedCard.Use.DESIGN);
  }

  private Secrets besideCard() {
    Secrets keys = new Secrets();
    besideCard.forEach(keys::add);
    return keys;
  }

  Pieces piecesOfRun() {
    return run.pieces();
  }

  /** The 32 digits of a trailer. */
  public String trailer(Bytes trailer) {
    return key(TrailerField.KEY_A.in(trailer))
        + trailer.slice(TrailerField.ACCESS.offset(), 4).hex()
        + key(TrailerField.KEY_B.in(trailer));
  }

  /** The 12 digits of a key. */
  public String key(Bytes key) {
    return showsKeys || !Secrets.isSecret(key) ? key.hex() : key.hex().replaceAll("[^?]", "*");
  }
}
