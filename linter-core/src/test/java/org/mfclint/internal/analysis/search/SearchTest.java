package org.mfclint.internal.analysis.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mfclint.Cards;
import org.mfclint.access.Chip;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.internal.model.Ability;
import org.mfclint.internal.model.Holder;
import org.mfclint.testing.TestCard;

class SearchTest {
  private static final String PURSE = TestCard.access("110", "100", "100", "011");
  private static final String OTHER_KEY = "71D04B9E26C8";

  private static TestCard purse() {
    return TestCard.oneK().closed().trailer(1, TestCard.KEY_A, PURSE, TestCard.KEY_B).value(4, 100);
  }

  private static String way(TestCard card, Chip chip, Holder holder, Ability ability, int block) {
    Card model = Cards.of(card);
    return new Search(model, chip, Key::isWellKnown)
        .shortest((Sector.Valid) model.sector(Geometry.sectorOf(block)), holder, ability, block)
        .map(CardCommand::describe)
        .orElse("never");
  }

  private static String raise(TestCard card) {
    return way(card, Chip.NXP, Holder.A, Ability.INCREMENT, 4);
  }

  private static String refill(TestCard card, Holder holder) {
    Card model = Cards.of(card);
    return new Search(model, Chip.NXP, Key::isWellKnown)
        .refill((Sector.Valid) model.sector(1), holder, 4)
        .map(CardCommand::describe)
        .orElse("never");
  }

  @Test
  void aPurseOnAClosedCardCannotRise() {
    assertThat(raise(purse())).isEqualTo("never");
    assertThat(way(purse(), Chip.NXP, Holder.B, Ability.INCREMENT, 4))
        .isEqualTo("log in to sector 1 with key B, write a value to block 4");
    assertThat(way(purse(), Chip.NXP, Holder.A, Ability.DECREMENT, 4))
        .isEqualTo("log in to sector 1 with key A, decrement block 4");
    assertThat(way(purse(), Chip.NXP, Holder.ANYONE, Ability.READ, 4)).isEqualTo("never");
  }

  @Test
  void aFactorySectorRefillsIt() {
    assertThat(raise(purse().trailer(2, TestCard.FACTORY_KEY, "FF0780", TestCard.FACTORY_KEY)))
        .isEqualTo(
            "log in to sector 2 with the factory key, write a value to block 8, restore it, log in"
                + " to sector 1 with key A, transfer to block 4");
  }

  @Test
  void aSecondPurseBlockHoldsTheValueWhileItIsSpent() {
    TestCard card = purse().trailer(1, TestCard.KEY_A, "08778F", TestCard.KEY_B);
    assertThat(raise(card))
        .isEqualTo(
            "log in to sector 1 with key A, restore block 4, transfer to block 5, decrement block"
                + " 4, transfer to it, restore block 5, transfer to block 4");
    assertThat(raise(card.value(6, 100)))
        .isEqualTo(
            "log in to sector 1 with key A, decrement block 4, transfer to it, restore block 6,"
                + " transfer to block 4");
    assertThat(raise(card.value(6, 101)))
        .isEqualTo("log in to sector 1 with key A, restore block 6, transfer to block 4");
  }

  @Test
  void aLargeSectorsGroupIsItsOwnSpare() {
    TestCard card = TestCard.fourK().closed().sector(32, PURSE).value(128, 1);
    assertThat(way(card, Chip.NXP, Holder.A, Ability.INCREMENT, 128))
        .contains("transfer to block 129");
  }

  @Test
  void blockZeroIsNoSpare() {
    assertThat(
            raise(
                purse()
                    .trailer(
                        0,
                        TestCard.FACTORY_KEY,
                        TestCard.access("000", "010", "010", "110"),
                        OTHER_KEY)))
        .isEqualTo("never");
  }

  @Test
  void aSpareSectorMayHaveToBeOpenedFirst() {
    assertThat(raise(purse().trailer(9, OTHER_KEY, "878787", "B0B1B2B3B4B5")))
        .isEqualTo(
            "log in to sector 9 with the public key B, write access bits 7F 07 88, log in to sector"
                + " 9 with the public key B, write a value to block 36, restore it, log in to"
                + " sector 1 with key A, transfer to block 4");
  }

  @Test
  void theNearestOfSeveralSparesIsUsed() {
    TestCard card =
        purse()
            .trailer(2, OTHER_KEY, "878787", TestCard.FACTORY_KEY)
            .trailer(7, TestCard.KEY_A, "7F0788", OTHER_KEY);
    assertThat(raise(card)).startsWith("log in to sector 7 with key A, write a value to block 28");
    assertThat(raise(card.trailer(7, OTHER_KEY, "787788", OTHER_KEY)))
        .startsWith("log in to sector 2 with the factory key as key B,");
  }

  @Test
  void aLaterSpareWinsOnlyIfItIsNearer() {
    TestCard card = purse().trailer(2, TestCard.FACTORY_KEY, "FF0780", TestCard.FACTORY_KEY);
    assertThat(raise(card.trailer(7, TestCard.KEY_A, "7F0788", OTHER_KEY)))
        .startsWith("log in to sector 2 with the factory key, write a value to block 8");
    assertThat(raise(card.value(29, 101)))
        .isEqualTo(
            "log in to sector 7 with key A, restore block 29, log in to sector 1 with key A,"
                + " transfer to block 4");
  }

  @Test
  void keysAreLearnedAlongAChainOfReadableOnes() {
    String readOnly = TestCard.access("010", "010", "010", "010");
    TestCard card =
        purse()
            .trailer(3, OTHER_KEY, readOnly, TestCard.KEY_B)
            .trailer(5, TestCard.FACTORY_KEY, readOnly, OTHER_KEY);
    assertThat(way(card, Chip.NXP, Holder.ANYONE, Ability.WRITE, 5))
        .isEqualTo(
            "log in to sector 5 with the factory key, read key B from the trailer, log in to sector"
                + " 3 with key A as read, read key B from the trailer, log in to sector 1 with key"
                + " B as read, write block 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "NXP | 010 | never",
        "CLONE | 010 | log in to sector 1 with key A, read key B from the trailer, log in to sector"
            + " 1 with key B as read, write block 4",
        "NXP | 001 | log in to sector 1 with key A, write access bits FF 07 80 and new keys, log in"
            + " to sector 1 with the new key A, write block 4",
      })
  void whatAReadableKeyBGivesDependsOnTheChip(Chip chip, String trailer, String expected) {
    TestCard card = purse().sector(1, TestCard.access("100", "100", "100", trailer));
    assertThat(way(card, chip, Holder.A, Ability.WRITE, 4)).isEqualTo(expected);
  }

  @Test
  void trailer101IsNotLocked() {
    TestCard card = purse().sector(1, "878787");
    assertThat(way(card, Chip.NXP, Holder.B, Ability.CHANGE_KEYS, 7))
        .isEqualTo(
            "log in to sector 1 with key B, write access bits 7F 07 88, log in to sector 1 with key"
                + " B, write new keys");
    assertThat(way(card, Chip.NXP, Holder.B, Ability.CHANGE_ACCESS, 7))
        .isEqualTo("log in to sector 1 with key B, write access bits FF 07 80");
    assertThat(way(TestCard.oneK(), Chip.NXP, Holder.ANYONE, Ability.CHANGE_ACCESS, 7))
        .isEqualTo(
            "log in to sector 1 with the factory key, write access bits 7F 07 88 and new keys");
    assertThat(way(card, Chip.NXP, Holder.A, Ability.CHANGE_KEYS, 7)).isEqualTo("never");
  }

  @Test
  void onACloneKeyBCanReplaceKeyAToUseIt() {
    TestCard card = purse().sector(1, TestCard.access("111", "111", "111", "000"));
    assertThat(way(card, Chip.CLONE, Holder.B, Ability.CHANGE_KEYS, 7))
        .isEqualTo("log in to sector 1 with key B, write new keys");
    assertThat(way(card, Chip.CLONE_DATA_ONLY, Holder.B, Ability.CHANGE_KEYS, 7))
        .isEqualTo("never");
  }

  @Test
  void aRefillLeavesThePursesOwnRightsUnused() {
    assertThat(refill(purse(), Holder.B)).isEqualTo("never");
    assertThat(refill(purse().trailer(2, TestCard.KEY_B, "7F0788", OTHER_KEY), Holder.B))
        .endsWith("log in to sector 1 with key B, transfer to block 4");
  }

  @Test
  void canMeansNowAndAnyoneHasOnlyPublicKeys() {
    Card card = Cards.of(purse().trailer(1, "A0A1A2A3A4A5", PURSE, TestCard.KEY_B));
    Search search = new Search(card, Chip.NXP, Key::isWellKnown);
    Sector.Valid sector = (Sector.Valid) card.sector(1);
    Function<Holder, List<String>> abilities =
        holder ->
            Arrays.stream(Ability.values())
                .filter(ability -> search.canNow(sector, holder, ability, 4))
                .map(Ability::toString)
                .toList();
    assertThat(abilities.apply(Holder.ANYONE)).containsExactly("read", "decrement", "modify");
    assertThat(Holder.of(KeyType.A).key()).contains(KeyType.A);
    assertThat(abilities.apply(Holder.of(KeyType.A)))
        .containsExactly("read", "decrement", "modify");
    assertThat(abilities.apply(Holder.of(KeyType.B)))
        .containsExactly(
            "read", "write", "increment", "decrement", "modify", "change-keys", "change-access");
  }
}
