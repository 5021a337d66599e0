package org.mfclint.internal.write.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Subject;
import org.mfclint.internal.text.SourceText;
import org.mfclint.lint.Edit;
import org.mfclint.source.InputException;

/** The edits that fill in what a dump lacks. */
public final class Completion {
  private static final int KEY_BYTES = 6;

  private Completion() {}

  /** Makes factory sectors of those that were not read. In a raw dump these are all zero. */
  public static List<Edit> asFactory(Card card) {
    Card factory = Card.factory(card.type());
    List<Edit> edits = new ArrayList<>();
    for (Sector sector : card.sectors()) {
      int trailer = Geometry.trailerBlock(sector.number());
      boolean isBlank =
          sector.trailer().isAll(0)
              && Geometry.dataBlocks(sector.number()).stream()
                  .allMatch(block -> block == 0 || card.block(block).isAll(0));
      for (int block = Geometry.firstBlock(sector.number());
          block <= trailer && (isBlank || sector instanceof Sector.Unread);
          block++) {
        Bytes known = isBlank && block == trailer ? factory.block(block) : card.block(block);
        edits.add(new Edit(block, 0, known.over(factory.block(block)), Edit.Kind.GUESS));
      }
    }
    return edits;
  }

  /** Whether the bytes may be a Proxmark3 key file: every key A, then every key B. */
  public static boolean isKeyFile(byte[] file) {
    return file.length > 0
        && file.length % (2 * KEY_BYTES) == 0
        && file.length <= 2 * KEY_BYTES * CardType.CLASSIC_4K.sectors()
        && SourceText.decode(file, true).isEmpty();
  }

  /** Fills masked and unknown keys from a key file, in which zeros are a key that was not found. */
  public static List<Edit> withKeys(Card card, byte[] keyFile) throws InputException {
    int sectors = keyFile.length / (2 * KEY_BYTES);
    Bytes keys = Bytes.of(keyFile);
    return withKeys(
        card,
        (sector, type) -> {
          long key =
              sector < sectors
                  ? keys.number(KEY_BYTES * (type.ordinal() * sectors + sector), KEY_BYTES)
                  : 0;
          return Key.of(key == 0 ? Bytes.UNKNOWN : key);
        });
  }

  /** Fills them from another dump of the same card. */
  public static List<Edit> withKeys(Subject subject, Subject other) throws InputException {
    Bytes uid = subject.identity().uid().orElse(subject.header().uid());
    if (uid.contradicts(other.identity().uid().orElse(other.header().uid()))) {
      throw Unreadable.damaged("it is of a card with another UID");
    }
    return withKeys(
        subject.card(),
        (sector, type) ->
            sector < other.card().type().sectors()
                ? other.card().sector(sector).key(type)
                : Key.of(Bytes.UNKNOWN));
  }

  private static List<Edit> withKeys(Card card, BiFunction<Integer, KeyType, Key> keys)
      throws InputException {
    List<Edit> edits = new ArrayList<>();
    for (Sector sector : card.sectors()) {
      for (KeyType type : KeyType.values()) {
        Bytes given = keys.apply(sector.number(), type).bytes();
        TrailerField field = TrailerField.of(type);
        if (sector.key(type).kind() != Key.Kind.MASKED
            && given.contradicts(field.in(sector.trailer()))) {
          throw Unreadable.damaged(
              "its key "
                  + type
                  + " of sector "
                  + sector.number()
                  + " is not the one that the dump knows, so it is of another card or another"
                  + " time");
        }
        if (given.isKnown() && !sector.key(type).isIdentified() && !sector.trailer().isAll(0)) {

          edits.add(new Edit(Geometry.trailerBlock(sector.number()), field.offset(), given));
        }
      }
    }
    return edits;
  }
}
