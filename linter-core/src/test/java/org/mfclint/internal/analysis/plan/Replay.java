package org.mfclint.internal.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.mfclint.access.Chip;
import org.mfclint.card.TrailerField;
import org.mfclint.testing.CardSimulator;
import org.mfclint.testing.TestCard;

/** Plays a plan on the simulator, which knows nothing of the planner. */
final class Replay {
  private Replay() {}

  static void assertReaches(
      Plan plan, List<String> current, List<String> target, Chip chip, boolean twoStep) {
    CardSimulator card = new CardSimulator(current, chip.toString());
    boolean locking = false;
    for (Step step : plan.steps()) {
      int sector = CardSimulator.sectorOf(step.block());
      String before = card.blocks().get(step.block());
      String data = step.data().hex();
      if (twoStep && step.irreversible()) {
        assertThat(step.verifyFirst()).contains("key A", "key B");
        assertThat(
                card.showsKeyB(sector)
                    && !TrailerField.bitsIn(step.data()).orElseThrow().isKeyBReadable())
            .as("key B is locked in untried")
            .isFalse();
      }
      boolean wasLocked = card.isLocked(sector);
      assertThat(step.block()).isNotZero();
      assertThat(data).isNotEqualTo(before);
      assertThat(card.logIn(sector, step.auth().orElseThrow().name(), step.key().bytes().hex()))
          .isTrue();
      assertThat(card.write(step.block(), data)).isTrue();
      assertThat(card.blocks().get(step.block())).as("no field is silently kept").isEqualTo(data);
      assertThat(step.irreversible()).isEqualTo(card.isLocked(sector) && !wasLocked);
      assertThat(locking && !step.irreversible()).as("a write after one that locks").isFalse();
      locking = step.irreversible();
      if (twoStep && step.block() == TestCard.trailerBlock(sector)) {
        boolean sameBits = data.regionMatches(12, before, 12, 8);
        assertThat(
                sameBits
                    || (data.regionMatches(0, before, 0, 12)
                        && data.endsWith(before.substring(20))))
            .isTrue();
      }
    }
    assertThat(card.blocks().subList(1, target.size())).isEqualTo(target.subList(1, target.size()));
  }
}
