package org.mfclint.internal.analysis.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mfclint.Cards;
import org.mfclint.access.Chip;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;
import org.mfclint.internal.model.Dump;
import org.mfclint.testing.TestCard;

class PlanOptionsTest {
  private static final String UNKNOWN_KEY = "????????????";

  private static Plan plan(Card current, Card target, PlanOptions options) {
    return Planner.plan(current, Dump.of(target), Chip.NXP, options);
  }

  private static PlanOptions magic(PlanOptions.Magic kind, Integer... sectors) {
    return new PlanOptions(false, Set.of(sectors), false, Optional.of(kind));
  }

  private static Plan onGen1a(Card target) {
    return plan(Card.factory(CardType.MINI), target, magic(PlanOptions.Magic.GEN1A));
  }

  @Test
  void aCardThatIsTooSmallNamesTheSectorsThatFit() {
    Card target = Cards.of(TestCard.oneK());
    assertThat(plan(Card.factory(CardType.MINI), target, PlanOptions.of(false)).obstacles())
        .singleElement()
        .asString()
        .contains("--sectors 0-4 ");
    assertThat(
            plan(
                    Card.factory(CardType.MINI),
                    target,
                    new PlanOptions(false, Set.of(0, 1, 2, 3, 4), false, Optional.empty()))
                .notes())
        .contains("sectors 5–15: left out by --sectors");
  }

  @ParameterizedTest
  @CsvSource({
    "????????????FF078069FFFFFFFFFFFF, true",
    "3C91E6D2047B78778869????????????, true",
    "3C91E6D2047B078F0F698A5F20C7D913, false",
    "3C91E6D2047B787788698A5F20C7D913, false"
  })
  void skipUnknownLeavesOutASectorOnlyForWhatIsUnknown(String present, boolean isLeftOut) {
    TestCard target =
        TestCard.mini().trailer(1, TestCard.KEY_A, "878787", TestCard.KEY_B).value(4, 1);
    Card current = Cards.edited(TestCard.mini(), 7, present);
    assertThat(
            plan(
                    current,
                    Cards.of(target),
                    new PlanOptions(false, Set.of(), true, Optional.empty()))
                .leftOut())
        .hasSize(isLeftOut ? 1 : 0);
    assertThat(plan(current, Cards.of(target), PlanOptions.of(false)).leftOut()).isEmpty();
  }

  @Test
  void blockZeroIsWrittenOnlyIfItIsKnownAndRight() {
    assertThat(onGen1a(Card.factory(CardType.MINI)).notes())
        .containsExactly("block 0 is left as it is");
    assertThat(onGen1a(Cards.edited(TestCard.mini(), 0, "5A17C03E00")).obstacles())
        .singleElement()
        .asString()
        .contains("wrong BCC");
    assertThat(onGen1a(Cards.edited(TestCard.mini().value(4, 1), 0, "??".repeat(16))).obstacles())
        .anyMatch(obstacle -> obstacle.contains("does not know its block 0"));
    assertThat(
            plan(
                    Card.factory(CardType.MINI),
                    Cards.of(TestCard.mini()),
                    magic(PlanOptions.Magic.GEN2, 1))
                .notes())
        .contains("block 0 is not written, so the card keeps its own UID");
  }

  @Test
  void aStoredSakThatTheOriginalDoesNotAnswerIsTold() {
    assertThat(onGen1a(Cards.of(TestCard.mini())).notes()).isEmpty();
    assertThat(onGen1a(Cards.edited(TestCard.mini(), 0, "5A17C03EB389")).notes())
        .singleElement()
        .asString()
        .contains("the SAK 89 from block 0, where the original answered 09");
  }

  @Test
  void aGen1aCardTakesWholeTrailersSoEachFieldHasToBeKnown() {
    assertThat(onGen1a(Cards.edited(TestCard.mini(), 7, "FFFFFFFFFFFF787788??")).obstacles())
        .singleElement()
        .asString()
        .contains("user byte is unknown");
    assertThat(onGen1a(Cards.edited(TestCard.mini(), 7, UNKNOWN_KEY + "787788")).obstacles())
        .singleElement()
        .asString()
        .contains("key A is unknown")
        .doesNotContain("--real-zero-keys");
    assertThat(onGen1a(Cards.edited(TestCard.mini(), 7, "000000000000787788")).obstacles())
        .singleElement()
        .asString()
        .contains("--real-zero-keys");
  }

  @Test
  void aTrailerOfZerosIsAFailedReadAndNotAThingToFix() {
    assertThat(onGen1a(Cards.edited(TestCard.mini(), 7, "00".repeat(16))).obstacles())
        .first()
        .asString()
        .endsWith("--skip-unknown leaves the sector out");
    assertThat(onGen1a(Cards.edited(TestCard.mini(), 7, "FFFFFFFFFFFF7F0780")).obstacles())
        .first()
        .asString()
        .endsWith("`mfclint fix` may repair them");
  }
}
