package org.mfclint.internal.analysis.diff;

import java.util.ArrayList;
import java.util.List;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.content.ValueBlock;
import org.mfclint.internal.model.Conformance;
import org.mfclint.internal.model.Design;
import org.mfclint.internal.secrets.KeyMask;
import org.mfclint.internal.text.Groups;
import org.mfclint.internal.text.Words;
import org.mfclint.lint.Place;

/** Compares one dump with a design. */
public final class DesignComparison {
  private final Card dump;
  private final Design design;
  private final boolean comparesAmounts;
  private final List<Conformance.Departure> departures = new ArrayList<>();
  private final Groups<String, Integer> unverified = new Groups<>();

  private DesignComparison(Card dump, Design design, boolean comparesAmounts) {
    this.comparesAmounts = comparesAmounts;
    this.dump = dump;
    this.design = design;
  }

  /**
   * Where the dump departs from the design, and what it does not tell.
   *
   * @param isNew whether the card is being issued, so that its values have to be the design's too
   */
  public static Conformance of(Card dump, Design design, boolean isNew) {
    return new DesignComparison(dump, design, isNew).run();
  }

  private Conformance run() {
    CardType wanted = design.card().type();
    if (dump.type() != wanted) {
      depart(
          Place.card(),
          "the card is a " + dump.type().title() + ", and the design's a " + wanted.title(),
          "issue it on a " + wanted.title());
    }
    for (int sector = 0; sector < Math.min(wanted.sectors(), dump.type().sectors()); sector++) {
      compareField(sector, TrailerField.ACCESS, "access bytes");
      compareField(sector, TrailerField.USER_BYTE, "user byte");
      compareKey(sector, KeyType.A);
      compareKey(sector, KeyType.B);
      Geometry.dataBlocks(sector).stream()
          .filter(design.givenBlocks()::contains)
          .forEach(this::compareBlock);
    }
    List<String> notes =
        unverified.map(
            (what, numbers) ->
                what.isEmpty()
                    ? Words.numbered("block", numbers)
                    : what + " of " + Words.numbered("sector", numbers));
    return new Conformance(design, departures, notes);
  }

  private void compareField(int sector, TrailerField field, String name) {
    Bytes found = field.in(dump.sector(sector).trailer());
    Bytes wanted = field.in(design.card().sector(sector).trailer());
    if (found.contradicts(wanted)) {
      depart(
          Place.trailer(sector, field),
          name
              + " "
              + (dump.sector(sector) instanceof Sector.Valid
                  ? found.spaced()
                  : KeyMask.HIDE.on(dump, design.card()).field(sector, field, " "))
              + " where the design has "
              + wanted.spaced(),
          "write " + wanted.spaced());
    } else if (!found.isKnown()) {
      unverified.add(name, sector);
    }
  }

  private void compareKey(int sector, KeyType type) {
    Key found = dump.sector(sector).key(type);
    Key wanted = design.card().sector(sector).key(type);
    Place place = Place.trailer(sector, TrailerField.of(type));
    String name = "key " + type;
    boolean fixed = wanted.hasValue() && wanted.kind() != Key.Kind.DIVERSIFIED;
    if (!wanted.isIdentified()) {
      return;
    }
    if (fixed && dump.sector(sector).keyContradicts(type, design.card().sector(sector))) {
      depart(
          place,
          name
              + " is not the design's"
              + (found.isWellKnown() ? ", but the well-known " + found : ""),
          "write the design's " + name);
    } else if (!found.hasValue()) {
      unverified.add(name, sector);
    } else if (!fixed && found.isWellKnown()) {
      depart(
          place,
          name + " is the well-known " + found + ", where the design has a secret (" + wanted + ")",
          "write the card's secret " + name);
    } else if (!fixed && wanted.kind() == Key.Kind.NAMED) {
      unverified.add(name + " (" + wanted + " is not set)", sector);
    }
  }

  private void compareBlock(int block) {
    Bytes found = dump.block(block);
    boolean isValue = design.valueBlocks().contains(block);
    if (!isValue && found.contradicts(design.card().block(block))) {
      depart(
          Place.block(block),
          "block " + block + " is not as the design gives it",
          block == 0
              ? "leave block 0 out of a design that is for more than one card"
              : "write " + design.shownUnder(KeyMask.HIDE, dump).block(block));
    } else if (!found.isKnown()) {
      unverified.add("", block);
    } else if (isValue && ValueBlock.parse(found).isEmpty()) {
      depart(
          Place.block(block),
          "block " + block + " holds no valid value",
          "write a value, such as " + design.card().block(block).hex());
    } else if (isValue
        && comparesAmounts
        && found.number(0, 4) != design.card().block(block).number(0, 4)) {
      depart(
          Place.block(block),
          "block " + block + " holds another value than the design gives",
          "write " + design.card().block(block).hex());
    }
  }

  private void depart(Place place, String what, String remedy) {
    departures.add(new Conformance.Departure(place, what, remedy));
  }
}
