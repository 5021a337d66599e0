package org.mfclint.rules;

import static org.mfclint.lint.Level.NOTE;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.mfclint.access.KeyType;
import org.mfclint.access.Keys;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.lint.Message;
import org.mfclint.lint.RuleContext;
import org.mfclint.text.Words;

public final class KeyReuse extends BuiltInRule {
  public KeyReuse() {
    super("key-reuse", "One secret key guards several sectors", NOTE, NOTE, NOTE);
  }

  @Override
  public void check(RuleContext context) {
    List<Sector> sectors = context.card().sectors();
    // Key A of sector n is at 2n, and its key B at 2n + 1.
    @Nullable Key[] secrets = new Key[2 * sectors.size()];
    for (Sector sector : sectors) {
      secrets[2 * sector.number()] = secretOrNull(context, sector, KeyType.A);
      secrets[2 * sector.number() + 1] = secretOrNull(context, sector, KeyType.B);
    }
    for (Sector sector : sectors) {
      long withA = sectorsWith(secrets[2 * sector.number()], secrets);
      long withB = sectorsWith(secrets[2 * sector.number() + 1], secrets);
      Keys reused =
          KeyProblems.guarding(sector, Long.bitCount(withA) > 1, Long.bitCount(withB) > 1);
      if (reused != Keys.NEVER) {
        context.report(
            KeyProblems.place(sector, reused),
            blocks -> explain(context, sector, reused, withA, withB));
      }
    }
  }

  private static @Nullable Key secretOrNull(RuleContext context, Sector sector, KeyType type) {
    return KeyProblems.isSecret(context, sector, type) ? sector.key(type) : null;
  }

  /** A bit for each sector that the key guards. */
  private static long sectorsWith(@Nullable Key key, @Nullable Key[] secrets) {
    long sectors = 0;
    for (int field = 0; key != null && field < secrets.length; field++) {
      Key other = secrets[field];
      sectors |= other != null && key.isSameAs(other) ? 1L << (field / 2) : 0;
    }
    return sectors;
  }

  private static Message explain(
      RuleContext context, Sector sector, Keys reused, long withA, long withB) {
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
        .withConsequence(
            "a reader that is given the key for one of these sectors gets into all of them")
        .withUndo(Advice.undoOfKeys(context, sector))
        .withHelp("give each application keys of its own; within one application, sharing is fine");
  }
}
