package org.mfclint.internal.analysis.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.mfclint.Cards;
import org.mfclint.access.Chip;
import org.mfclint.card.Key;
import org.mfclint.internal.model.Design;
import org.mfclint.source.InputException;

/** What a proof lacks, for each kind of gap. Sector 1 expects, and sector 2 has the gap. */
class ProverTest {
  private static final String SECRET = "3C91E6D2047B";
  private static final String NO_READ = "expect: [{key: anyone, blocks: 4, never: read}]";
  private static final String KEY_IN_BLOCK_8 =
      "blocks: {8: {hex: " + SECRET + "00000000000000000000}}";
  private static final String NO_RISE =
      "access: {data: [110, 100, 100], trailer: 011}, blocks: {4: {value: 5}}, expect: [{key: A,"
          + " blocks: 4, never: increment}]";

  private static List<Proof> proofs(String one, String others) throws InputException {
    Design design =
        (Design)
            Cards.read(
                "card: mini\n"
                    + "sectors: {default: {keyA: diversified, keyB: diversified, access: 787788},"
                    + " 1: {keyA: "
                    + SECRET
                    + ", "
                    + one
                    + "}, "
                    + others
                    + "}");
    return Prover.prove(design, design, Chip.NXP, Key::isWellKnown);
  }

  private static String outcome(String one, String others) throws InputException {
    Proof proof = proofs(one, others).get(0);
    return (proof.result() + " " + proof.missing()).strip();
  }

  static Stream<Arguments> gaps() {
    String open = "keyA: FFFFFFFFFFFF, ";
    String unknownData = "blocks: {8: {hex: '" + "??".repeat(16) + "'}}";
    String backdoor = "0: {blocks: {0: {hex: 5A17C03EB3080400 0302030405060790}}}, ";
    return Stream.of(
        Arguments.of(NO_READ, "2: {}", "HOLDS"),
        Arguments.of(NO_READ, "2: {" + KEY_IN_BLOCK_8 + "}", "HOLDS"),
        Arguments.of(NO_READ, "2: {" + open + KEY_IN_BLOCK_8 + "}", "BROKEN"),
        Arguments.of(NO_READ, "2: {" + unknownData + "}", "HOLDS"),
        Arguments.of(
            NO_READ, "2: {" + open + unknownData + "}", "LACKS_BYTES the contents of block 8"),
        Arguments.of(
            NO_READ,
            "2: {" + open + "blocks: {10: {hex: '" + "00".repeat(10) + "3C91E6D204??'}}}",
            "LACKS_BYTES the contents of block 10"),
        Arguments.of(
            NO_READ,
            "2: {" + open + "blocks: {8: {hex: '3D91E6D204??" + "00".repeat(10) + "'}}}",
            "HOLDS"),
        Arguments.of(NO_READ, "0: {" + open + "}", "HOLDS"),
        Arguments.of(
            NO_READ,
            "0: {" + open + "blocks: {0: {hex: '5A17C03EB3080400????????????????'}}}",
            "LACKS_BYTES the contents of block 0"),
        Arguments.of(
            NO_READ,
            "2: {keyA: '??????????FF', " + KEY_IN_BLOCK_8 + "}",
            "LACKS_BYTES key A of sector 2"),
        Arguments.of(
            NO_READ,
            "2: {keyB: '??????????FF', " + KEY_IN_BLOCK_8 + "}",
            "LACKS_BYTES key B of sector 2"),
        Arguments.of(NO_READ, "2: {access: '??????', " + KEY_IN_BLOCK_8 + "}", "HOLDS"),
        Arguments.of(
            NO_READ,
            "2: {keyB: FFFFFFFFFFFF, access: '??????', " + KEY_IN_BLOCK_8 + "}",
            "LACKS_BYTES the access bits of sector 2"),
        Arguments.of(
            NO_READ,
            "2: {" + open + "keyB: " + SECRET + ", access: '??????'}",
            "LACKS_BYTES the access bits of sector 2"),
        Arguments.of(
            NO_READ,
            "2: {" + open + "keyB: '3C91E6D204??', access: FF0780}",
            "LACKS_BYTES key B of sector 2"),
        Arguments.of(
            "keyB: 8A5F20C7D913, " + NO_READ,
            "2: {" + open + "keyB: '3D91E6D204??', access: FF0780}",
            "HOLDS"),
        Arguments.of(
            NO_READ,
            "2: {keyB: FFFFFFFFFFFF, access: {data: 111, trailer: 011}, " + KEY_IN_BLOCK_8 + "}",
            "BROKEN"),
        Arguments.of(
            "expect: [{key: anyone, blocks: 4, never: write}]", backdoor + "2: {}", "HOLDS"),
        Arguments.of(
            "access: 7F0788, expect: [{key: anyone, blocks: 4, never: write}]",
            backdoor + "2: {" + KEY_IN_BLOCK_8 + "}",
            "LACKS_BYTES whether the chip has a backdoor"),
        Arguments.of(NO_RISE, "2: {}", "HOLDS"),
        Arguments.of(
            NO_RISE,
            "2: {" + open + "access: '??????'}",
            "LACKS_BYTES the access bits of sector 2"));
  }

  @ParameterizedTest
  @MethodSource("gaps")
  void aGapCountsOnlyIfItMayHelpTheHolder(String one, String others, String expected)
      throws InputException {
    assertThat(outcome(one, others)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "write, text: a, TRANSFER_MAY_WRITE",
    "modify, text: a, TRANSFER_MAY_WRITE",
    "write, value: 1, HOLDS",
    "modify, value: 1, BROKEN",
    "increment, text: a, BROKEN"
  })
  void whetherATransferOverwritesTextIsUnknown(String ability, String content, String expected)
      throws InputException {
    String sector =
        "access: {data: [110, 110, 100], trailer: 011}, blocks: {4: {"
            + content
            + "}, 5: {value: 9}}, expect: [{key: A, blocks: 4, never: "
            + ability
            + "}]";
    assertThat(outcome(sector, "2: {}")).isEqualTo(expected);
  }
}
