package org.mfclint.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mfclint.card.Bytes;
import org.mfclint.card.CardType;
import org.mfclint.internal.content.Identity;
import org.mfclint.internal.host.LocalFile;
import org.mfclint.internal.host.LocalHost;
import org.mfclint.internal.run.CheckRun;
import org.mfclint.internal.run.FileLinter;
import org.mfclint.internal.run.files.Folders;
import org.mfclint.internal.run.files.Host;
import org.mfclint.internal.run.request.Caller;
import org.mfclint.internal.run.request.CheckOption;
import org.mfclint.internal.run.request.CheckRequest;
import org.mfclint.internal.run.request.TypedOptions;
import org.mfclint.internal.run.results.FileResult;
import org.mfclint.internal.run.results.Reporter;
import org.mfclint.internal.run.results.Summary;
import org.mfclint.lint.Finding;
import org.mfclint.lint.Preset;
import org.mfclint.testing.TestCard;

/** The rules that need a run of several files. */
class RunTest {
  @TempDir Path folder;

  private static TestCard card(int number) {
    Random random = new Random(number);
    TestCard card =
        TestCard.oneK()
            .block(
                0,
                Identity.blockFor(Bytes.ofNumber(0x5A000000L + number, 4), CardType.CLASSIC_1K)
                    .hex());
    for (int sector = 0; sector < card.sectors(); sector++) {
      card.trailer(sector, TestCard.randomHex(random, 6), "787788", TestCard.randomHex(random, 6));
    }
    return card.block(4, TestCard.randomHex(random, 16));
  }

  private void save(String name, TestCard card) throws IOException {
    Files.write(folder.resolve(name), card.bytes());
  }

  private List<String> check(Optional<Path> design) throws Exception {
    Host host = new LocalHost(Map.of());
    TypedOptions options =
        new TypedOptions()
            .with(CheckOption.PRESET, Preset.FORENSIC)
            .with(CheckOption.DESIGN, design.orElse(null))
            .with(CheckOption.FLEET, true);
    List<String> found = new ArrayList<>();
    Reporter collector =
        new Reporter() {
          @Override
          public void add(FileResult result) {
            for (Finding finding : ((FileResult.Checked) result).verdict().findings()) {
              found.add(
                  (result.file().name() + " " + finding).replace(folder + File.separator, ""));
            }
          }

          @Override
          public void finish(Summary summary) {}
        };
    new CheckRun(
            new FileLinter(new CheckRequest(host, Caller.COMMAND_LINE, options)),
            Folders.expand(new LocalFile(folder)),
            found::add)
        .run(collector, (phase, done, total) -> {}, "");
    return found;
  }

  @Test
  void aCloneASharedKeyAndAStrayAreFoundAndNothingElse() throws Exception {
    for (int number = 100; number < 400; number++) {
      save(number + ".mfd", card(number));
    }
    String trailer = card(200).lines().get(11);
    save("clone.mfd", card(150).value(5, 9000));
    save("sharer.mfd", card(1).block(15, trailer.substring(20)));
    save("stray.mfd", card(2).trailer(9, TestCard.KEY_A, "7F0788", TestCard.KEY_B));
    Files.writeString(folder.resolve("copy.eml"), Scenario.edited(card(300), 4, 0, "----"));
    Path design =
        Files.writeString(
            folder.resolve("design.yaml"),
            "sectors: {0-15: {keyA: diversified, keyB: diversified, access: 787788}}");
    assertThat(check(Optional.of(design)))
        .containsExactly(
            "200.mfd warning[shared-key]: sector 2: key B is shared with sharer.mfd",
            "clone.mfd warning[duplicate-uid]: sector 0: the UID 5A000096 is also in 150.mfd, with"
                + " other contents",
            "sharer.mfd warning[shared-key]: sector 3: key A is shared with 200.mfd",
            "stray.mfd error[design-mismatch]: sector 9: access bytes 7F 07 88 where the design has"
                + " 78 77 88");
  }

  @Test
  void aKeyOnEveryCardNamesTenFilesAndOthers() throws Exception {
    for (int number = 10; number < 30; number++) {
      save(number + "", card(number).block(3, TestCard.KEY_A));
    }
    assertThat(check(Optional.empty()))
        .hasSize(20)
        .first()
        .asString()
        .endsWith("shared with 11, 12, 13, 14, 15, 16, 17, 18, 19, 20 and others");
  }

  @Test
  void aMaskedCopyIsTheSameCard() throws Exception {
    save("a", card(1));
    save("b", card(1).block(3, "000000000000"));
    assertThat(check(Optional.empty())).singleElement().asString().startsWith("b note[masked-key]");
  }

  @Test
  void aConfigurationsWaiverIsUnusedOnlyIfNoCardNeedsIt() throws Exception {
    save("a.mfd", card(1));
    save("b.mfd", card(2).sector(3, "078F0F"));
    Files.writeString(
        folder.resolve(".mfclint.yaml"),
        """
        waive:
          - {rule: frozen-sector, reason: Used by the second card}
          - {rule: frozen-sector, files: b.*, sectors: 4-5, reason: The wrong sectors}
          - {rule: bad-bcc, files: "toys/**", reason: Covers no input}
          - {rule: design-mismatch, reason: Its rule does not run}
        """);
    assertThat(check(Optional.empty()))
        .containsExactly(
            "b.mfd warning[unused-waiver]: the waiver for frozen-sector at .mfclint.yaml:3:5"
                + " matches no finding");
  }
}
