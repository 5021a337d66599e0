package org.mfclint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.mfclint.internal.render.report.ReportFormat;
import org.mfclint.testing.TestCard;

class WritesTest extends InFolder {
  private static final String SKETCH =
      "#include <MFRC522.h>\n"
          + "byte trailer[] = {60, 145, 230, 210, 4, 123, 7, 143, 15, 105, 'z', 'b', 'k', 'N', 'm',"
          + " 'W'};\n";

  @Test
  void aFoldersCodeAndProseAreSkippedUnlessCodeIsAskedFor() throws IOException {
    save("a.mfd", TestCard.oneK());
    save("lock.ino", SKETCH);
    save("README.md", "hf mf wrbl --blk 7 -d " + "00".repeat(16));
    assertThat(Outcome.of("check", folder).exit()).isZero();
    Outcome outcome = Outcome.of("check", "--code", "--format=json", folder);
    assertThat(outcome.rules("error")).containsExactly("frozen-sector");
    assertThat(outcome.json().at("/summary/trailers").asInt()).isOne();
  }

  @ParameterizedTest
  @EnumSource(ReportFormat.class)
  void everyFormatReportsCodeAndScriptsWithoutTheirKeys(ReportFormat format) throws IOException {
    Outcome outcome =
        Outcome.of(
            "check",
            "--format",
            format,
            save("lock.ino", SKETCH),
            save("a.apdu", "FFD60007107A626B4E6D57000000697A626B4E6D57"));
    assertThat(outcome.exit()).isOne();
    assertThat(outcome.out())
        .contains("frozen-sector", "invalid-access-bits")
        .doesNotContain("145, 230", "'b'", "7A626B", "4E6D57");
  }

  @Test
  void aTwoStepScriptPassesTheGateThatItsDesignPasses() throws IOException {
    Path design =
        save(
            "a.yaml",
            "sectors: {1: {keyA: "
                + TestCard.KEY_A
                + ", keyB: "
                + TestCard.KEY_B
                + ", access: 787788}}");
    Path script = folder.resolve("a.apdu");
    Outcome.of("plan", design, "--two-step", "--format=apdu", "-o", script);
    assertThat(
            Outcome.of("check", "--preset=issuance", "--from=factory", "--design", design, script)
                .exit())
        .isZero();
    assertThat(Outcome.of("check", "--from=factory", design).err())
        .contains("--from applies to scripts");
    assertThat(Outcome.of("show", script).err()).contains("a script, not a card");
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '~',
      textBlock =
          """
          {87, 87, 87} => 1 => decimal
          [135 135 135] => 0 => 87 87 87
          87,87,87 => 0 => 87 87 87
          {FF, 07, 80} => 0 => factory
          byte b[3] = { /* bits */ (byte) 0x78, 0x77, 0x88 }; => 0 => key A reads
          ------------078F0F69------------ => 1 => frozen-sector
          ------ => 2 => unknown
          FF D6 00 04 10 0900 0000 F6FF FFFF 0900 0000 04FB 04FB => 0 => the value 9
          hf mf wrbl --blk 7 -d 09000000F6FFFFFF0900000004FB04FB => 1 => invalid-access-bits
          09000000F6FFFFFF0900000004FB04FB => 1 => look like a value block
          5A17C03EB30804000102030405060708 => 1 => look like a block 0
          3C91E6D204787788698A5F20C7D913 => 2 => key A seems to lack a byte
          3C91E6D2047B7788698A5F20C7D913 => 2 => a byte of 78 77 88
          3C91E6D2047B => 2 => a key alone
          """)
  void decodeTakesWhatPeoplePaste(String pasted, int exit, String says) {
    for (Outcome outcome :
        List.of(
            Outcome.of("decode", pasted),
            Outcome.with(Map.of(), pasted.getBytes(UTF_8), "decode", "-"))) {
      assertThat(outcome.exit()).isEqualTo(exit);
      assertThat(outcome.out() + outcome.err()).contains(says).doesNotContain("3C91E6");
    }
  }
}
