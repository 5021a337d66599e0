package org.mfclint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mfclint.testing.TestCard;

/** Ways in which a run could pass, or a repair could harm, without a word. */
class GateTest extends InFolder {
  private static final String ZEROS = "000000000000";

  private int checkAgainstBaselineOf(String name, String before, String after) throws IOException {
    Path known = folder.resolve("known.json");
    Outcome.of("check", save(name, before), "--write-baseline", known);
    assertThat(Files.readString(known)).doesNotContain(TestCard.KEY_A);
    return Outcome.of("check", save(name, after), "--baseline", known).exit();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.cmd | hf mf wrbl --blk 4 -k KEY -d 0011 | --blk 4 | --blk 5",
        "a.cmd | hf mf wrbl --blk 4 -k KEY -d 0011 | 0011 | 001122",
        "a.cmd | hf mf wrbl --blk 7 -d KEYFF078169KEY | FF0781 | FF0782",
        "a.cmd | hf mf wrbl --blk 4 -k FFFFFFFFFFFF -d 0011 | FF -d | -d 00",
        "a.apdu | FF D6 00 04 10 00 11 | 00 04 | 00 05",
        "a.py | trailer = 'KEYFF078169KEY' # MIFARE | FF0781 | FF0782",
        "a.py | trailer = 'KEY078F0F69KEY' # MIFARE | 078F0F | 778F08"
      })
  void aBaselineHoldsOneFaultWhereverItMovesAndNoOther(
      String name, String line, String from, String to) throws IOException {
    String text = line.replace("KEY", TestCard.KEY_A) + "\n";
    assertThat(
            checkAgainstBaselineOf(
                name, text, "\n\n" + text.replace(TestCard.KEY_A, TestCard.KEY_B)))
        .isZero();
    assertThat(checkAgainstBaselineOf(name, text, text.replace(from, to))).isEqualTo(1);
  }

  @Test
  void aKeyInThePlaceOfAHeaderReachesNoReportAndNoBaseline() throws IOException {
    Path known = folder.resolve("known.json");
    Outcome outcome =
        Outcome.of(
            "check",
            save("a.apdu", "FF B0 00 04 10\nFF 82 " + TestCard.KEY_A + "\n"),
            "--write-baseline",
            known);
    assertThat(outcome.out() + Files.readString(known))
        .contains("malformed-command")
        .doesNotContainIgnoringCase("3C91");
  }

  @Test
  void anOlderEntryHoldsOneFault() throws IOException {
    Path known =
        save("known.json", "{\"version\": 1, \"baseline\": {\"a.cmd\": [\"malformed-command\"]}}");
    String fault = "hf mf wrbl --blk 4 -d 00\n";
    assertThat(Outcome.of("check", save("a.cmd", fault), "--baseline", known).exit()).isZero();
    assertThat(Outcome.of("check", save("a.cmd", fault + fault), "--baseline", known).exit())
        .isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "design-mismatch, --design",
    "duplicate-uid, --fleet",
    "shared-key, --fleet",
    "unused-waiver, the rules"
  })
  void aSelectedRuleHasToBeAbleToRun(String rule, String lacking) throws IOException {
    Outcome outcome = Outcome.of("check", save("a.mfd", frozen()), "--select", rule);
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains("cannot run without " + lacking);
  }

  @Test
  void aSelectedRuleRunsWithWhatItNeeds() throws IOException {
    assertThat(
            Outcome.of(
                    "check",
                    save("a.mfd", frozen()),
                    "--fleet",
                    "--select=shared-key,unused-waiver")
                .exit())
        .isZero();
  }

  @ParameterizedTest
  @CsvSource({"build, 1", "junit*, 1", "**/build, 1", "old, 0", "build/old, 0", "a.*, 0"})
  void anExclusionLooksBelowTheNamedFolder(String pattern, int exit) throws IOException {
    save("build/old/a.mfd", frozen());
    save("build/b.mfd", TestCard.oneK().closed());
    assertThat(Outcome.of("check", folder.resolve("build"), "--exclude", pattern).exit())
        .isEqualTo(exit);
  }

  @ParameterizedTest
  @CsvSource({
    "F87780, 000000000000, true",
    "F87780, FFFFFFFFFFFF, true",
    "F87780, 8A5F20C7D913, false",
    "787789, 000000000000, true"
  })
  void fixSaysWhenAPublicKeyGainsRights(String access, String keyB, boolean says)
      throws IOException {
    Path card = save("a.mfd", TestCard.oneK().closed().trailer(1, TestCard.KEY_A, access, keyB));
    assertThat(
            Outcome.of("fix", card, "--format=json")
                .out()
                .contains("B gains rights and is well known"))
        .isEqualTo(says);
  }

  @Test
  void aGuessAtAnotherByteDoesNotSayThatKeyBMoves() throws IOException {
    Path card =
        save(
            "a.mfd",
            TestCard.oneK()
                .closed()
                .block(0, "5A17C03E00112233")
                .block(3, TestCard.KEY_A + "FF0780" + TestCard.KEY_B + "00"));
    assertThat(Outcome.of("fix", card, "--format=json").json().findValues("changes").get(0))
        .filteredOn(change -> change.get("block").asInt() == 0)
        .isNotEmpty()
        .allMatch(change -> change.get("remark").asText().isEmpty());
  }

  @Test
  void aFactoryCardGetsZerosWhereNoKeyCouldRead() throws IOException {
    Path card =
        save("a.mfd", TestCard.oneK().sector(1, TestCard.access("111", "000", "000", "011")));
    assertThat(Outcome.of("plan", "factory", "--from", card).out())
        .contains("block 4 ", ZEROS)
        .doesNotContain("block 5 ");
  }
}
