package org.mfclint.internal.write.fix;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mfclint.Cards;
import org.mfclint.card.Card;
import org.mfclint.internal.engine.Repairs;
import org.mfclint.internal.model.Dump;
import org.mfclint.lint.Edit;
import org.mfclint.source.InputException;
import org.mfclint.testing.TestCard;

class CompletionTest {
  private static final String ZEROS = "00".repeat(16);

  private static Card after(Card card, List<Edit> edits) {
    return Card.dumped(card.type(), Repairs.memoryAfter(card, edits));
  }

  private static TestCard issued() {
    return TestCard.mini().trailer(1, TestCard.KEY_A, "787788", TestCard.KEY_B).value(4, 7);
  }

  /** Proxmark3's key file for sectors 0 and 1. */
  private static byte[] keyFile(String keyA, String keyB) {
    return HexFormat.of().parseHex(TestCard.FACTORY_KEY + keyA + TestCard.FACTORY_KEY + keyB);
  }

  @ParameterizedTest
  @CsvSource({"3, 00", "3, ??", "11, 00", "11, ??"})
  void aSectorThatWasNotReadBecomesAFactorySector(int trailer, String filler) {
    Card card = Cards.edited(issued(), trailer, filler.repeat(16));
    assertThat(after(card, Completion.asFactory(card)).memory().hex())
        .isEqualTo(Cards.of(issued()).memory().hex());
  }

  @Test
  void aSectorWithDataAndATrailerOfZerosIsLeft() {
    assertThat(Completion.asFactory(Cards.edited(issued(), 7, ZEROS))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, false", "12, true", "18, false", "192, true", "480, true", "492, false"})
  void aKeyFileHasTwelveBytesForEachSector(int length, boolean isKeyFile) {
    assertThat(Completion.isKeyFile(new byte[length])).isEqualTo(isKeyFile);
    assertThat(Completion.isKeyFile("a line here\n".repeat(length / 12).getBytes(UTF_8))).isFalse();
  }

  @Test
  void aKeyFileFillsMaskedAndUnknownKeysButNotWithZeros() throws InputException {
    Card card = Cards.edited(issued(), 7, "00000000000078778869????????????");
    assertThat(
            after(card, Completion.withKeys(card, keyFile(TestCard.KEY_A, TestCard.KEY_B)))
                .block(7)
                .hex())
        .isEqualTo(TestCard.KEY_A + "78778869" + TestCard.KEY_B);
    assertThat(
            after(card, Completion.withKeys(card, keyFile(TestCard.KEY_A, "000000000000")))
                .block(7)
                .hex())
        .isEqualTo(TestCard.KEY_A + "78778869????????????");
    assertThat(
            Completion.withKeys(
                Cards.edited(issued(), 7, ZEROS), keyFile(TestCard.KEY_A, TestCard.KEY_B)))
        .isEmpty();
  }

  @Test
  void keysOfAnotherCardAreRefused() {
    assertThatThrownBy(
            () -> Completion.withKeys(Cards.of(issued()), keyFile(TestCard.KEY_B, TestCard.KEY_B)))
        .hasMessageContaining("key A of sector 1");
    assertThatThrownBy(
            () ->
                Completion.withKeys(
                    Dump.of(Cards.of(issued())), Dump.of(Cards.edited(issued(), 0, "6B28D14FDD"))))
        .hasMessageContaining("another UID");
  }

  @Test
  void aSmallerDumpOfTheCardGivesTheKeysThatItHas() throws InputException {
    Card card =
        Cards.edited(
            TestCard.oneK().trailer(1, TestCard.KEY_A, "787788", TestCard.KEY_B),
            7,
            "000000000000");
    assertThat(
            after(card, Completion.withKeys(Dump.of(card), Dump.of(Cards.of(issued()))))
                .block(7)
                .hex())
        .startsWith(TestCard.KEY_A);
  }
}
