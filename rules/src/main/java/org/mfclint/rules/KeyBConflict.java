package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;
import static org.mfclint.lint.Level.WARNING;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.mfclint.access.Condition;
import org.mfclint.access.Geometry;
import org.mfclint.access.Operation;
import org.mfclint.card.Sector;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.internal.text.Words;
import org.mfclint.lint.Message;

public final class KeyBConflict extends SectorRule {
  /** For the service loader. */
  public KeyBConflict() {
    super(
        "key-b-conflict",
        "A block needs key B, but key B is readable and so does not work",
        ERROR,
        ERROR,
        WARNING);
  }

  @Override
  void check(SubjectContext context, Sector.Valid sector) {
    List<Integer> needy = ReadableKeyB.blocksInConflict(sector);
    if (!needy.isEmpty()) {
      reportWithRepair(
          context,
          sector,
          accessBits(sector).affecting(needy),
          blocks -> explain(context, sector, needy, blocks));
    }
  }

  private static Message explain(
      SubjectContext context, Sector.Valid sector, List<Integer> needy, String blocks) {
    Set<List<Operation>> lost = new LinkedHashSet<>();
    Set<Condition> conditions = EnumSet.noneOf(Condition.class);
    for (int block : needy) {
      lost.add(ReadableKeyB.rightsOfKeyBAlone(sector, block));
      conditions.add(sector.bits().data(Geometry.groupOf(block)));
    }
    String rights = lost.size() == 1 ? Words.or(lost.iterator().next()) : "use key B's rights on";
    boolean refused = !context.chip().acceptsReadableKeyB();
    return Message.of(
            (refused ? "no key can " : "key A's holder can read key B, and with it ")
                + rights
                + " "
                + blocks)
        .withLabel(
            "data "
                + Words.and(conditions)
                + " needs key B, but trailer "
                + sector.bits().trailer()
                + " makes key B readable")
        .withConsequence(ReadableKeyB.whatALoginGives(context));
  }
}
