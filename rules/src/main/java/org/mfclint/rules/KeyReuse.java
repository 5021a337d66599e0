package org.mfclint.rules;

import static org.mfclint.lint.Level.NOTE;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.access.Keys;
import org.mfclint.access.Rights;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.internal.model.Ability;
import org.mfclint.internal.model.content.KeyFilter;
import org.mfclint.internal.text.Words;
import org.mfclint.lint.Message;

public final class KeyReuse extends BuiltInRule {
  private static final List<String> POWERS = List.of("read", "change data", "change the trailer");

  /** For the service loader. */
  public KeyReuse() {
    super("key-reuse", "One secret key opens several sectors", NOTE, NOTE, NOTE);
  }

  @Override
  void check(SubjectContext context) {
    List<Sector> sectors = context.card().sectors();
    // Key A of sector n is at 2n, and its key B at 2n + 1.
    @Nullable Key[] secrets = new Key[2 * sectors.size()];
    for (Sector sector : sectors) {
      secrets[2 * sector.number()] = secretOrNull(context, sector, KeyType.A);
      secrets[2 * sector.number() + 1] = secretOrNull(context, sector, KeyType.B);
    }
    long[] guarded = sectorsGuardedBy(secrets);
    for (Sector sector : sectors) {
      long withA = guarded[2 * sector.number()];
      long withB = guarded[2 * sector.number() + 1];
      Keys reused =
          KeyProblems.guarding(sector, Long.bitCount(withA) > 1, Long.bitCount(withB) > 1);
      if (reused != Keys.NEVER) {
        context.report(
            KeyProblems.place(sector, reused),
            blocks -> explain(context, sector, reused, withA, withB));
      }
    }
  }

  private static @Nullable Key secretOrNull(SubjectContext context, Sector sector, KeyType type) {
    return KeyProblems.isSecret(context, sector, type) ? sector.key(type) : null;
  }

  /** For each field, a bit for each sector that its key guards. */
  private static long[] sectorsGuardedBy(@Nullable Key[] secrets) {
    long[] sectors = new long[secrets.length];
    KeyFilter seen = new KeyFilter();
    boolean anyNamed = false;
    for (int field = 0; field < secrets.length; field++) {
      Key key = secrets[field];
      sectors[field] = 1L << (field / 2);
      if (key == null) {
        continue;
      }
      anyNamed |= !key.hasValue();
      boolean mayRepeat = anyNamed || seen.mayHave(key.value());
      seen.add(key.hasValue() ? key.value() : 0);
      for (int earlier = 0; mayRepeat && earlier < field; earlier++) {
        Key other = secrets[earlier];
        if (other != null && key.isSameAs(other)) {
          sectors[field] |= sectors[earlier];
          sectors[earlier] |= sectors[field];
        }
      }
    }
    return sectors;
  }

  /** Says where a key that is only a reader's here can do more, if there is such a sector. */
  private static String unequalRights(SubjectContext context, Sector sector, Keys reused) {
    for (KeyType type : KeyType.values()) {
      int here = power(context, sector, type);
      for (int wanted = POWERS.size() - 1;
          reused.has(type) && here >= 0 && wanted > here;
          wanted--) {
        for (Sector other : context.card().sectors()) {
          for (KeyType there : KeyType.values()) {
            if (other.number() != sector.number()
                && other.isGuardedBy(there)
                && other.key(there).isSameAs(sector.key(type))
                && power(context, other, there) == wanted) {
              return "key "
                  + type
                  + " has more rights in sector "
                  + other.number()
                  + ", where it can "
                  + POWERS.get(wanted);
            }
          }
        }
      }
    }
    return "";
  }

  /** An index into {@link #POWERS}; negative where the rights are unknown. */
  private static int power(SubjectContext context, Sector sector, KeyType type) {
    if (!(sector instanceof Sector.Valid valid)) {
      return -1;
    }
    Rights rights = valid.rights(context.chip());
    if (rights.changeKeys().or(rights.changeAccess()).has(type)) {
      return 2;
    }
    return Geometry.dataBlocks(sector.number()).stream()
            .anyMatch(block -> Ability.MODIFY.holders(rights, block).has(type))
        ? 1
        : 0;
  }

  private static Message explain(
      SubjectContext context, Sector sector, Keys reused, long withA, long withB) {
    return Message.of(
            KeyProblems.say(
                reused,
                type ->
                    "used in "
                        + Words.numbered(
                            "sector",
                            BitSet.valueOf(new long[] {type == KeyType.A ? withA : withB}).stream()
                                .boxed()
                                .toList())))
        .withLabel(unequalRights(context, sector, reused))
        .withConsequence(
            "a reader that is given the key for one of these sectors gets into all of them")
        .withUndo(Advice.undoOfKeys(context, sector))
        .withHelp("give each application keys of its own; within one application, sharing is fine");
  }
}
