package org.mfclint.internal.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mfclint.Cards;
import org.mfclint.card.Card;
import org.mfclint.source.InputException;
import org.mfclint.testing.Samples;

/** People take their keys out of a dump before they share it. */
class HiddenKeyRowsTest {
  private static final String TRAILER = "07 8F 0F 69";

  static Stream<Arguments> rows() {
    return Stream.of(
            "** ** ** ** ** **",
            "xx xx xx xx xx xx",
            "************",
            "*****",
            "REDACTED",
            "<key>",
            "[key A]",
            "KEY_A",
            "secret")
        .flatMap(
            key ->
                Stream.of("%s", "+Sector", "Block %2$d: %1$s", "[=] %2$3d | %1$s | ....")
                    .map(layout -> Arguments.of(key, layout)));
  }

  private static String print(String layout, String trailer) {
    List<String> lines =
        new ArrayList<>(
            layout.startsWith("Block")
                ? List.of(
                    "Filetype: Flipper NFC device",
                    "Device type: Mifare Classic",
                    "Mifare Classic type: 1K")
                : List.of());
    for (int block = 0; block < 64; block++) {
      String row = block == 7 ? trailer : Samples.spaced(Samples.CARD.lines().get(block));
      boolean isMct = layout.startsWith("+");
      if (isMct && block % 4 == 0) {
        lines.add("+Sector: " + block / 4);
      }
      lines.add(isMct ? row : layout.formatted(row, block));
    }
    return String.join("\n", lines);
  }

  @ParameterizedTest
  @MethodSource("rows")
  void theKeysAreUnknownAndTheRestIsRead(String key, String layout) throws InputException {
    Card card = Cards.read(print(layout, key + " " + TRAILER + " " + key)).card();
    assertThat(card.block(7).hex()).isEqualTo("????????????078F0F69????????????");
    assertThat(card.validSectors()).hasSize(16);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Block %2$d: %1$s; ## ## ## ## ## ## 07 8F 0F 69 ## ## ## ## ## ## # a comment",
        "[=] %2$3d | %1$s |; •• •• •• •• •• •• 07 8F 0F 69 ## ## ## ## ## ##",
        "%s; REDACTED078F0F69REDACTED"
      })
  void otherWaysToHideAKey(String layout, String row) throws InputException {
    assertThat(Cards.read(print(layout, row)).card().block(7).hex())
        .isEqualTo("????????????078F0F69????????????");
  }

  @Test
  void oneKeyMayStay() throws InputException {
    assertThat(Cards.read(print("%s", "FFFFFFFFFFFF078F0F69 SECRET")).card().block(7).hex())
        .isEqualTo("FFFFFFFFFFFF078F0F69????????????");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3C91E6D2047G 078F0F69 8A5F20C7D913",
        "FFFFFFFFFF 078F0F69 FFFFFFFFFFFF",
        "REDACTED 078F0F REDACTED",
        "REDACTEDFF0780FFSECRET"
      })
  void aDamagedRowIsNoHiddenKey(String row) {
    assertThat(Cards.refusal(print("%s", row))).hasMessageContaining("line 8");
  }
}
