package org.mfclint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mfclint.testing.TestCard;

/** No output may replace something that the user cannot make again. */
class LostWorkTest extends InFolder {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
              typo.yaml => sectors: {1: {acess: 787788}}
              typo => sectors: {1: {acess: 787788}}
              other.yml => name: a pipeline
              settings => preset: issuance
              keys.txt => 3C91E6D2047B
              notes.txt => the door's key is 3C 91 E6 D2 04 7B
              issue.txt => hf mf rdbl --blk 4
              sketch.ino => void loop() {}
          run => #!/bin/sh
              tag.json => {"FileType": "mfu", "blocks": {}}
              pointer => version https://git-lfs.github.com/spec/v1
          """)
  void aReportNeverReplacesWork(String name, String text) throws IOException {
    Path file = save(name, text);
    assertThat(Outcome.of("check", "-o", file, save("a.mfd", frozen())).exit()).isEqualTo(2);
    assertThat(file).hasContent(text);
  }

  @Test
  void norABinaryThatIsCutShort() throws IOException {
    byte[] cut = Arrays.copyOf(frozen().bytes(), 40);
    assertThat(Outcome.of("check", "-o", save("cut", cut), save("a.mfd", frozen())).exit())
        .isEqualTo(2);
    assertThat(folder.resolve("cut")).hasBinaryContent(cut);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check",
        "check --format=summary",
        "check --format=json",
        "check --format=sarif",
        "check --format=junit",
        "check --format=github",
        "check --format=gitlab",
        "check --format=html",
        "show",
        "show --format=json",
        "plan",
        "plan --format=json",
        "plan --format=apdu",
        "plan --format=proxmark",
        "diff ../examples/dumps/ruined.mfd",
        "diff ../examples/dumps/ruined.mfd --format=json"
      })
  void anOutputReplacesItsEarlierSelf(String command) throws IOException {
    for (String input :
        List.of(
            "../examples/dumps/factory.mfd",
            save("a.yaml", "sectors:\n  1:\n    keyA: A0A1A2A3A4A5\n    keyB: 8A5F20C7D913")
                .toString())) {
      assertReplacesItself(command + " " + input);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rules",
        "rules bad-bcc",
        "rules --format=markdown",
        "rules --format=json",
        "decode FFFFFFFFFFFFFF078069FFFFFFFFFFFF",
        "decode FFFFFFFFFFFF00000069FFFFFFFFFFFF",
        "encode --data=100 --trailer=011"
      })
  void assertReplacesItself(String command) throws IOException {
    Path output = save("out", "an old log");
    Object[] arguments = (command + " -o " + output).split(" ", -1);
    int first = Outcome.of(arguments).exit();
    assertThat(first).isLessThan(2);
    assertThat(Outcome.of(arguments)).returns(first, Outcome::exit);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
              b.mfd => version https://git-lfs.github.com/spec/v1 => Git LFS
              b.json => version https://git-lfs.github.com/spec/v1 => Git LFS
              b.yaml.age => age-encryption.org/v1 => encrypted with age
              b.yaml => $ANSIBLE_VAULT;1.1;AES256 => Ansible
              b.yaml => sectors: ENC[AES256_GCM,data:x] => SOPS
              b.mct => to do => extension
              b.json => {"tagId":"1a2b3c4d","scannedAt":{ => cut short
              b.cmd => hf fm wrbl --blk 7 -d 4B7E19C3A6D278778969E83A5D71F29C => spelling
          b.nfc => Filetype: Flipper NFC device Version: 4 => line ends
          """)
  void aFolderDoesNotSkipWhatStandsInForACard(String name, String text, String cause)
      throws IOException {
    save("a.mfd", TestCard.oneK());
    save(name, text);
    Outcome outcome = Outcome.of("check", folder);
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains(name, cause);
  }

  @Test
  void aConfigurationThatLeadsNowhereIsAnError() throws IOException {
    Files.createSymbolicLink(folder.resolve(".mfclint.yaml"), folder.resolve("gone"));
    assertThat(Outcome.of("check", save("a.mfd", TestCard.oneK())).exit()).isEqualTo(2);
  }

  private static byte[] gzip(byte[] content) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(packed)) {
      out.write(content);
    }
    return packed.toByteArray();
  }

  @Test
  void aPackedDumpIsAnErrorAndOtherPackedFilesAreSkipped() throws IOException {

    save("a.mfd", TestCard.oneK());
    save("log.json.gz", gzip("{}".getBytes(UTF_8)));
    save("settings.json", "{\"a\": 1} // a comment");
    save("tag.cmd", "hf mfu wrbl -b 4 -d 00112233445566778899AABBCCDDEEFF");
    assertThat(Outcome.of("check", folder).exit()).isZero();
    save("b.mfd.gz", gzip(frozen().bytes()));
    assertThat(Outcome.of("check", folder).err()).contains("b.mfd.gz", "gzip");
  }

  @Test
  void theReportAndTheBaselineNeedAFileEach() throws IOException {
    Path both = folder.resolve("known.json");
    assertThat(
            Outcome.of("check", save("a.mfd", frozen()), "--write-baseline", both, "-o", both)
                .exit())
        .isEqualTo(2);
    assertThat(both).doesNotExist();
  }

  @Test
  void anOutputNeverReplacesALink() throws IOException {
    Path dump = save("a.mfd", frozen());
    Path ahead = Files.createSymbolicLink(folder.resolve("ahead.txt"), Path.of("report.txt"));
    assertThat(Outcome.of("check", dump, "-o", ahead).exit()).isEqualTo(1);
    assertThat(ahead).isSymbolicLink();
    assertThat(folder.resolve("report.txt")).content().contains("frozen-sector");

    Path loop = Files.createSymbolicLink(folder.resolve("loop.txt"), Path.of("loop.txt"));
    assertThat(Outcome.of("check", dump, "-o", loop).err()).contains("too many levels");
    assertThat(loop).isSymbolicLink();
  }

  @Test
  void theNameOfAFolderNeverBecomesAFile() throws IOException {
    Path dump = save("a.mfd", frozen());
    assertThat(Outcome.of("check", dump, "-o", folder + "/out/").exit()).isEqualTo(2);
    assertThat(Outcome.of("convert", dump, folder + "/out/", "--to=eml").exit()).isEqualTo(2);
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
