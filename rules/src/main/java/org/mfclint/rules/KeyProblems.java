package org.mfclint.rules;

import java.util.function.Function;
import org.mfclint.access.KeyType;
import org.mfclint.access.Keys;
import org.mfclint.access.Operation;
import org.mfclint.access.Rights;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.internal.content.Mad;
import org.mfclint.internal.content.MadPart;
import org.mfclint.lint.Place;

/** Which of a sector's keys are masked or public. Several rules keep clear of each other by it. */
final class KeyProblems {
  private KeyProblems() {}

  static Keys masked(Sector sector) {
    // An unread sector has a finding of its own, which says all there is to say.
    return sector instanceof Sector.Unread
        ? Keys.NEVER
        : guarding(
            sector, !sector.key(KeyType.A).isIdentified(), !sector.key(KeyType.B).isIdentified());
  }

  static Keys notSecret(SubjectContext context, Sector sector) {
    boolean a =
        context.isPublic(sector.key(KeyType.A))
            && (!isPublicByDesign(context.card(), sector) || mayDoTooMuch(context, sector));
    return guarding(sector, a, context.isPublic(sector.key(KeyType.B)));
  }

  static boolean isSecret(SubjectContext context, Sector sector, KeyType type) {
    return sector.isGuardedBy(type)
        && sector.key(type).isIdentified()
        && !context.isPublic(sector.key(type));
  }

  static Keys guarding(Sector sector, boolean a, boolean b) {
    return (a ? Keys.A : Keys.NEVER).or(b && sector.isGuardedBy(KeyType.B) ? Keys.B : Keys.NEVER);
  }

  /** A key that is public by design must not administer its sector, or write the directory. */
  static boolean mayDoTooMuch(SubjectContext context, Sector sector) {
    if (!(sector instanceof Sector.Valid valid)) {
      return false;
    }
    Rights rights = valid.rights(context.chip());
    boolean writesDirectory =
        sector.key(KeyType.A).is(Key.MAD)
            && MadPart.listing(sector.number()).blocks().stream()
                .anyMatch(block -> rights.holders(block, Operation.WRITE).has(KeyType.A));
    return writesDirectory || rights.changeKeys().or(rights.changeAccess()).has(KeyType.A);
  }

  static boolean isPublicByDesign(Card card, Sector sector) {
    Key key = sector.key(KeyType.A);
    if (key.is(Key.MAD)) {
      return Mad.of(card).filter(mad -> mad.liesIn(sector.number())).isPresent();
    }
    if (!key.is(Key.NDEF)) {
      return false;
    }
    // Where the directory was not read, the NDEF key itself is the best evidence there is.
    boolean directoryUnread =
        card.sector(0) instanceof Sector.Unread || !MadPart.FIRST.in(card).isKnown();
    return (directoryUnread && sector.number() != 0)
        || Mad.of(card).filter(mad -> mad.idOf(sector.number()) == Mad.NDEF_ID).isPresent();
  }

  static Place place(Sector sector, Keys keys) {
    Place first =
        Place.trailer(
            sector.number(), keys.has(KeyType.A) ? TrailerField.KEY_A : TrailerField.KEY_B);
    return keys == Keys.BOTH ? first.and(TrailerField.KEY_B) : first;
  }

  /** Such as "key A is …" or "both keys are …", from what is to be said of each. */
  static String say(Keys keys, Function<KeyType, String> what) {
    if (keys != Keys.BOTH) {
      return keys.inWords() + " is " + what.apply(keys == Keys.A ? KeyType.A : KeyType.B);
    }
    return what.apply(KeyType.A).equals(what.apply(KeyType.B))
        ? "both keys are " + what.apply(KeyType.A)
        : say(Keys.A, what) + ", and " + say(Keys.B, what);
  }
}
