package org.mfclint.internal.content;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;
import org.mfclint.card.Key;
import org.mfclint.internal.secrets.KeyMask;
import org.mfclint.testing.TestCard;

class ContentTest {
  private static Bytes hex(String digits) {
    return Bytes.ofDigits(digits.replace(" ", ""));
  }

  @Test
  void aValueBlockMatchesTheDataSheetsExample() {
    Bytes example = hex("87D61200 7829EDFF 87D61200 11EE11EE");
    assertThat(ValueBlock.parse(example)).contains(new ValueBlock(1234567, 17));
    assertThat(new ValueBlock(1234567, 17).encode().hex()).isEqualTo(example.hex());
    assertThat(ValueBlock.parse(hex(TestCard.valueHex(-5, 4)))).contains(new ValueBlock(-5, 4));
    assertThat(ValueBlock.parse(Bytes.filled(16, 0))).isEmpty();
    assertThat(ValueBlock.parse(hex("???????? 00000000 ???????? 11EE11EE"))).isEmpty();
  }

  @Test
  void theMadCrcMatchesTheWorkedExample() {
    Map<Integer, Integer> ids =
        IntStream.rangeClosed(1, 15)
            .boxed()
            .collect(Collectors.toMap(sector -> sector, sector -> 0xE103));
    assertThat(MadPart.FIRST.encode(1, ids).hex()).isEqualTo("1401" + "03E1".repeat(15));
  }

  @ParameterizedTest
  @CsvSource({
    "5A17C03EB3080400 0102030405060708, FOUR_BYTE, 5A17C03E",
    "5A17C03E00880400 0102030405060708, FOUR_BYTE, 5A17C03E",
    "5A17C03EB3616263 6465666768696A6B, FOUR_BYTE, 5A17C03E",
    "045A17C03E219088 4400000000000000, SEVEN_BYTE, 045A17C03E2190",
    "045A17C089219018 4200000000000000, SEVEN_BYTE, 045A17C0892190",
    "1D5A17C03E219000 1000000000000000, SEVEN_BYTE_FUDAN, 1D5A17C03E2190",
    "5A17C03E00616263 6465666768696A6B, UNKNOWN,",
    "0000000000000000 0000000000000000, UNKNOWN,",
    "???????????????? ????????????????, UNREAD,",
  })
  void theLengthOfTheUidIsSettledFirst(String block, Identity.Layout layout, String uid) {
    Identity identity = Identity.of(hex(block), Header.NONE);
    assertThat(identity.layout()).isEqualTo(layout);
    assertThat(identity.uid().map(Bytes::hex)).isEqualTo(Optional.ofNullable(uid));
  }

  @Test
  void ndefRecordsAreLaidOutAsTheForumSays() {
    assertThat(NdefRecord.uriMessage("https://www.a.b").hex()).isEqualTo("D101045502612E62");
    assertThat(NdefRecord.textMessage("en", "Hi").hex()).isEqualTo("D101055402656E4869");
    assertThat(NdefArea.wrap(hex("D00000"), 48).hex()).isEqualTo("0303D00000FE");
    assertThat(NdefArea.wrap(hex("D00000"), 5).hex()).isEqualTo("0303D00000");
    assertThat(NdefArea.wrap(Bytes.filled(255, 0), 999).hex()).startsWith("03FF00FF");
  }

  @Test
  void onlySecretKeysAreMasked() {
    Bytes trailer = hex("A0A1A2A3A4A5 787788C1 8A5F20C7D9??");
    assertThat(KeyMask.HIDE.trailer(trailer)).isEqualTo("A0A1A2A3A4A5787788C1**********??");
    assertThat(KeyMask.SHOW.trailer(trailer)).isEqualTo(trailer.hex());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "5C93E1740BD8",
        "000000000BD8",
        "5C93000000D8",
        "354339334531373430424438",
        "35433a39333a45313a37343a30423a4438"
      })
  void aKeyIsFoundWhereverItLiesInTheData(String copy) {
    String key = copy.length() == 12 ? copy : "5C93E1740BD8";
    for (int offset = 0; offset < 32; offset++) {
      // Blocks 6, 8, 9 and 10 follow each other, but for the trailer.
      String data = ("A7".repeat(offset) + copy + "A7".repeat(64)).substring(0, 128);
      TestCard card =
          TestCard.oneK()
              .trailer(5, key, "787788", "17A4C06E92F3")
              .block(6, data.substring(0, 32))
              .block(8, data.substring(32));
      assertThat(
              KeyCopy.on(
                  Card.dumped(CardType.CLASSIC_1K, Bytes.of(card.bytes())), Key::isWellKnown))
          .extracting(KeyCopy::first)
          .containsExactly(offset < 16 ? 96 + offset : 112 + offset);
    }
  }
}
