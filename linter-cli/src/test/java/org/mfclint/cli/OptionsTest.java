package org.mfclint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mfclint.testing.TestCard;

/** Options whose effect no other test shows. */
class OptionsTest extends InFolder {
  private static final String ZEROS = "0".repeat(12);

  @Test
  void onlyFixesOneRuleAtAnyLevelAndLeavesTheOthers() throws IOException {
    Path fixed = folder.resolve("fixed.mfd");
    TestCard card = frozen().sector(5, TestCard.access("111", "100", "100", "011"));
    Outcome outcome = Outcome.of("fix", save("a.mfd", card), "--only", "dead-block", "-o", fixed);
    assertThat(outcome.exit()).isOne();
    assertThat(fixed)
        .hasBinaryContent(frozen().sector(5, TestCard.access("101", "100", "100", "011")).bytes());
    assertThat(Outcome.of("fix", fixed, "--only", "dead").err()).contains("did you mean");
  }

  @Test
  void fillMakesFactorySectorsOfThoseThatWereNotRead() throws IOException {
    Path dump = save("a.mfd", TestCard.oneK().closed().block(11, "00".repeat(16)));
    Path whole = folder.resolve("whole.mfd");
    assertThat(Outcome.of("fix", dump, "--fill", "factory", "-o", whole).exit()).isZero();
    assertThat(whole)
        .hasBinaryContent(
            TestCard.oneK()
                .closed()
                .trailer(2, TestCard.FACTORY_KEY, "FF0780", TestCard.FACTORY_KEY)
                .bytes());
    assertThat(Outcome.of("fix", dump, "--fill", "zeros").err()).contains("use factory");
  }

  @ParameterizedTest
  @CsvSource({
    "4, 0, the value 100 and address 4",
    "7, 1, no valid trailer|INVALID",
    "256, 2, no card has block 256",
    "x, 2, takes a number"
  })
  void blockSaysWhereTheBytesGo(String block, int exit, String said) {
    Outcome outcome = Outcome.of("decode", "--block", block, TestCard.valueHex(100, 4));
    assertThat(outcome.exit()).isEqualTo(exit);
    assertThat(outcome.out() + outcome.err()).containsPattern(said);
  }

  @Test
  void realZeroKeysAreKnownKeysInEveryCommand() throws IOException {
    Path dump = save("a.mfd", TestCard.oneK().closed().trailer(1, ZEROS, "787788", TestCard.KEY_B));
    assertThat(Outcome.of("check", dump, "--format=json").rules()).containsExactly("masked-key");
    assertThat(Outcome.of("check", dump, "--format=json", "--real-zero-keys").rules())
        .containsExactly("default-key");
    assertThat(Outcome.of("plan", dump).exit()).isOne();
    assertThat(Outcome.of("plan", dump, "--real-zero-keys").out())
        .contains("write " + ZEROS + " 78778869");
    assertThat(Outcome.of("convert", dump, "-", "--to=design").out()).contains("probably masked");
    assertThat(Outcome.of("convert", dump, "-", "--to=design", "--real-zero-keys").out())
        .contains("keyA: \"" + ZEROS + "\"");
    assertThat(
            Outcome.of("fix", dump, "--preset=issuance", "--format=json", "--real-zero-keys")
                .json()
                .findValuesAsText("rule"))
        .containsExactly("default-key");
  }

  @Test
  void theUserByteFollowsTheAccessBytes() {
    assertThat(Outcome.of("encode", "purse", "--user-byte", "c1").out())
        .startsWith("08778FC1\n")
        .contains("user byte C1");
    assertThat(Outcome.of("encode", "purse", "--user-byte", "C1C1").err())
        .contains("--user-byte has 4 hex digits; give 1 byte");
  }
}
