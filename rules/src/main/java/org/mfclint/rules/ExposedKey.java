package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;
import static org.mfclint.lint.Level.WARNING;

import java.util.function.Function;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.internal.content.KeyCopy;
import org.mfclint.lint.Message;
import org.mfclint.lint.Place;

public final class ExposedKey extends BuiltInRule {

  private record Exposure(String where, String who, String remedy) {}

  private static final Exposure IN_KEY_B =
      new Exposure(
          "the readable key B",
          "whoever has this sector's key A",
          "hide key B with trailer 011, or give it other bytes");

  /** For the service loader. */
  public ExposedKey() {
    super("exposed-key", "A secret key can be read from the card", WARNING, ERROR, WARNING);
  }

  @Override
  void check(SubjectContext context) {
    for (KeyCopy copy : KeyCopy.on(context.card(), context::isPublic)) {
      int block = copy.first() / Geometry.BLOCK_SIZE;
      int index = copy.first() % Geometry.BLOCK_SIZE;
      Place place =
          Place.bytes(
              block, index, Math.min(copy.last() - copy.first() + 1, Geometry.BLOCK_SIZE - index));
      reportIfItGuards(
          context,
          context.card().sector(copy.sector()).key(copy.type()),
          place,
          blocks -> new Exposure(blocks, "whoever can read the block", "remove it from the data"));
    }
    for (Sector.Valid sector : context.card().validSectors()) {
      Key shown = sector.key(KeyType.B);
      // Whoever can read key B has this sector's key A already.
      if (sector.bits().isKeyBReadable()
          && !context.isPublic(shown)
          && !shown.isSameAs(sector.key(KeyType.A))) {
        reportIfItGuards(
            context, shown, Place.trailer(sector.number(), TrailerField.KEY_B), blocks -> IN_KEY_B);
      }
    }
  }

  private static void reportIfItGuards(
      SubjectContext context, Key shown, Place place, Function<String, Exposure> exposure) {
    for (Sector sector : context.card().sectors()) {
      for (KeyType type : KeyType.values()) {
        if (sector.key(type).isSameAs(shown) && sector.isGuardedBy(type)) {
          context.report(
              place, blocks -> explain(context, sector.number(), type, exposure.apply(blocks)));
          return;
        }
      }
    }
  }

  private static Message explain(
      SubjectContext context, int sector, KeyType type, Exposure exposure) {
    return Message.of("key " + type + " of sector " + sector + " stands in " + exposure.where())
        .withConsequence(exposure.who() + " has that key, and all of its rights")
        .withUndo(Advice.undoOfKeys(context, context.card().sector(sector)))
        .withHelp(exposure.remedy() + ", and change the key if the card was issued");
  }
}
