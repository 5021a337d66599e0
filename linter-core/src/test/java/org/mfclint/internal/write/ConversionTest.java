package org.mfclint.internal.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.mfclint.Cards;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;
import org.mfclint.internal.content.HiddenKeyZeros;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.Subject;
import org.mfclint.internal.secrets.KeyMask;
import org.mfclint.source.InputException;
import org.mfclint.testing.TestCard;

class ConversionTest {
  private static Subject input(Card card) {
    return Dump.of(card);
  }

  private static List<String> losses(Subject input, Format format) throws InputException {
    return Conversion.of(input, format, KeyMask.HIDE, Optional.empty()).losses();
  }

  private static Card randomCard(Random random, boolean withUnknown) {
    List<String> lines =
        new ArrayList<>(
            List.of(TestCard.mini(), TestCard.oneK(), TestCard.twoK(), TestCard.fourK())
                .get(random.nextInt(4))
                .lines());
    for (int i = 0; i < 30; i++) {
      int block = 1 + random.nextInt(lines.size() - 1);
      String text =
          new String(random.ints(16, 0x20, 0x7F).toArray(), 0, 16).substring(random.nextInt(16));
      lines.set(
          block,
          switch (random.nextInt(withUnknown ? 6 : 4)) {
            case 0 -> TestCard.randomHex(random, 16);
            case 1 -> TestCard.valueHex(random.nextInt(), random.nextInt(256));
            case 2 ->
                TestCard.randomHex(random, 6)
                    + TestCard.randomAccess(random)
                    + "69"
                    + "0".repeat(12);
            case 3 -> Bytes.filled(16, 0).with(0, Bytes.of(text.getBytes(UTF_8))).hex();
            case 4 -> "??".repeat(16);
            default ->
                Bytes.ofDigits(lines.get(block))
                    .with(random.nextInt(16), Bytes.filled(1, Bytes.UNKNOWN))
                    .hex();
          });
    }
    return Cards.of(lines);
  }

  @Property(seed = "5", tries = 150)
  void anyCardSurvivesEachFormatThatCanHoldIt(@ForAll Random random, @ForAll boolean withUnknown)
      throws InputException {
    Card card = randomCard(random, withUnknown);
    for (Format format : Conversion.TARGETS) {
      boolean holdsIt =
          !(format == Format.RAW && !card.memory().isKnown())
              && !(format == Format.FLIPPER && card.type() == CardType.CLASSIC_2K);
      Conversion there = Conversion.of(input(card), format, KeyMask.SHOW, Optional.empty());
      assertThat(there.losses().isEmpty()).as("%s: %s", format, there.losses()).isEqualTo(holdsIt);
      if (holdsIt) {
        Subject read = Cards.read(there.file().withUnknownAsZero());
        assertThat(there.result().format()).isEqualTo(format);
        assertThat(
                Conversion.of(read, Format.MCT, KeyMask.SHOW, Optional.empty())
                    .result()
                    .card()
                    .memory()
                    .hex())
            .isEqualTo(
                (format == Format.DESIGN ? HiddenKeyZeros.asUnknown(card) : card.memory()).hex());
      }
    }
  }

  @Test
  void aDesignFoldsEqualSectorsAndNamesSecretKeys() throws InputException {
    TestCard card = TestCard.oneK().value(8, 500);
    IntStream.of(3, 4, 5, 9)
        .forEach(sector -> card.trailer(sector, "A0A1A2A3A4A5", "787788", TestCard.KEY_B));
    Conversion design =
        Conversion.of(input(Cards.of(card)), Format.DESIGN, KeyMask.HIDE, Optional.empty());
    assertThat(design.losses()).isEmpty();
    assertThat(new String(design.file().withUnknownAsZero(), UTF_8))
        .endsWith(
            """
              2:
                blocks:
                  8: {value: 500}
              3-5,9:
                keyA: A0A1A2A3A4A5
                keyB: ${SECTOR_3_KEY_B}
                access: 78 77 88  # data 100 100 100, trailer 011
            """);
  }

  @Test
  void lossesAreNamedExactly() throws InputException {
    List<String> lines = new ArrayList<>(TestCard.oneK().lines());
    lines.set(7, "????????????" + lines.get(7).substring(12));
    lines.set(8, "??".repeat(16));
    lines.set(9, "00????" + "0".repeat(26));
    assertThat(losses(input(Cards.of(lines)), Format.RAW))
        .containsExactly(
            "invent zeros for what is unknown: block 8; bytes 1–2 of block 9; key A of sector 1");
    assertThat(losses(input(Cards.of(TestCard.twoK())), Format.FLIPPER))
        .containsExactly("turn the 2K into a 4K");
    assertThat(losses(Cards.read(Arrays.copyOf(TestCard.twoK().bytes(), 1152)), Format.FLIPPER))
        .containsExactly("lose blocks 64–71");
    assertThat(losses(Cards.read("card: 1k"), Format.RAW))
        .containsExactly("invent zeros for what is unknown: block 0");
    assertThat(losses(Cards.read("card: 1k"), Format.FLIPPER))
        .singleElement()
        .asString()
        .contains("UID");
  }

  @Test
  void aUidMakesBlockZero() throws InputException {
    Conversion dump =
        Conversion.of(
            Cards.read("card: 4k"),
            Format.FLIPPER,
            KeyMask.HIDE,
            Optional.of(Bytes.ofDigits("5A17C03E")));
    assertThat(dump.losses()).isEmpty();
    assertThat(new String(dump.file().withUnknownAsZero(), UTF_8))
        .contains(
            "UID: 5A 17 C0 3E\nATQA: 00 02\nSAK: 18\nMifare Classic type: 4K\n",
            "Block 0: 5A 17 C0 3E B3 18 02 00 00");
  }
}
