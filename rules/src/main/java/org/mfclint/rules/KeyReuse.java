package org.mfclint.rules;

import static org.mfclint.lint.Level.NOTE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.access.Keys;
import org.mfclint.access.Rights;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.internal.model.Ability;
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
    Map<Object, Set<Integer>> sectorsByKey = new HashMap<>();
    for (Sector sector : context.card().sectors()) {
      for (KeyType type : KeyType.values()) {
        if (KeyProblems.isSecret(context, sector, type)) {
          sectorsByKey
              .computeIfAbsent(identityOf(sector.key(type)), unused -> new TreeSet<>())
              .add(sector.number());
        }
      }
    }
    for (Sector sector : context.card().sectors()) {
      Function<KeyType, Set<Integer>> guarded =
          type -> sectorsByKey.getOrDefault(identityOf(sector.key(type)), Set.of());
      Keys reused =
          KeyProblems.guarding(
              sector, guarded.apply(KeyType.A).size() > 1, guarded.apply(KeyType.B).size() > 1);
      if (reused != Keys.NEVER) {
        context.report(
            KeyProblems.place(sector, reused), blocks -> explain(context, sector, reused, guarded));
      }
    }
  }

  private static Object identityOf(Key key) {
    return key.hasValue() ? key.value() : key.variable();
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
      SubjectContext context, Sector sector, Keys reused, Function<KeyType, Set<Integer>> guarded) {
    return Message.of(
            KeyProblems.say(
                reused, type -> "used in " + Words.numbered("sector", guarded.apply(type))))
        .withLabel(unequalRights(context, sector, reused))
        .withConsequence(
            "a reader that is given the key for one of these sectors gets into all of them")
        .withUndo(Advice.undoOfKeys(context, sector))
        .withHelp("give each application keys of its own; within one application, sharing is fine");
  }
}
