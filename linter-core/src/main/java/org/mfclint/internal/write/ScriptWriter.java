package org.mfclint.internal.write;

import java.util.Set;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Condition;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.analysis.plan.Plan;
import org.mfclint.internal.analysis.plan.Step;
import org.mfclint.internal.read.detect.OwnOutput;
import org.mfclint.internal.text.Hex;

/** A plan as commands for another tool. It holds every key, so each has to have a value. */
public enum ScriptWriter {
  /** For {@code pm3 -s FILE}. */
  PROXMARK,
  /** PC/SC load key, authenticate and update binary, as an ACR122U takes them. */
  APDU;

  // Without --force, Proxmark3's client refuses block 0, and a trailer that it takes for strictly
  // read-only.
  private static final Set<Condition> FORCED_DATA = Set.of(Condition.C010, Condition.C101);
  private static final Set<Condition> FORCED_TRAILERS =
      Set.of(Condition.C010, Condition.C110, Condition.C111);

  /** The script, with a comment above each write. */
  public String write(Plan plan) {
    StringBuilder text =
        new StringBuilder(
            OwnOutput.SCRIPT_MARK
                + " It holds the card's keys. Stop at the first command that"
                + " fails.\n");
    int number = 0;
    for (Step step : plan.steps()) {
      text.append("# ")
          .append(++number)
          .append(". block ")
          .append(step.block())
          .append(": ")
          .append(step.purpose());
      text.append(step.irreversible() ? " (IRREVERSIBLE)\n" : "\n");
      if (!step.verifyFirst().isEmpty()) {
        text.append("# verify first: ").append(step.verifyFirst().replace('–', '-')).append('\n');
      }
      text.append(this == PROXMARK ? proxmark(step) : apdus(step));
      if (!step.verify().isEmpty()) {
        text.append("# verify: ").append(step.verify().replace('–', '-')).append('\n');
      }
    }
    return text.toString();
  }

  private static String proxmark(Step step) {
    if (step.auth().isEmpty()) {
      return "hf mf csetblk --blk " + step.block() + " -d " + step.data().hex() + "\n";
    }
    return "hf mf wrbl --blk "
        + step.block()
        + (step.auth().orElseThrow() == KeyType.A ? " -a" : " -b")
        + " -k "
        + step.key().bytes().hex()
        + " -d "
        + step.data().hex()
        + (needsForce(step) ? " --force\n" : "\n");
  }

  private static boolean needsForce(Step step) {
    if (!Geometry.isTrailer(step.block())) {
      return step.block() == 0;
    }
    AccessBits bits = TrailerField.bitsIn(step.data()).orElseThrow();
    return FORCED_TRAILERS.contains(bits.trailer())
        || bits.conditions().subList(0, Geometry.DATA_GROUPS).stream()
            .anyMatch(FORCED_DATA::contains);
  }

  private static String apdus(Step step) {
    String block = Hex.of(step.block());
    return "FF 82 00 00 06 "
        + step.key().bytes().spaced()
        + "\n"
        + "FF 86 00 00 05 01 00 "
        + block
        + (step.auth().orElseThrow() == KeyType.A ? " 60" : " 61")
        + " 00\n"
        + "FF D6 00 "
        + block
        + " 10 "
        + step.data().spaced()
        + "\n";
  }
}
