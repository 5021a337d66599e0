package org.mfclint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.mfclint.internal.render.report.ReportFormat;
import org.mfclint.testing.TestCard;

class SecretsTest extends InFolder {
  private static final String PLANTED = "7A626B4E6D57";
  // The same six bytes as a hex editor's text column shows them.
  private static final String AS_TEXT = "zbkNmW";

  private List<List<Object>> commands() throws IOException {
    TestCard card =
        TestCard.oneK()
            .trailer(1, PLANTED, "078F0F", PLANTED)
            .trailer(2, PLANTED, "DD2782", PLANTED)
            .trailer(3, PLANTED, "000000", PLANTED)
            .block(17, PLANTED + "FF078069" + PLANTED);
    Path dump = save("in/a.mfd", card);
    save("in/other.mfd", card.block(0, "6B28D14FDD"));
    List<String> lines = card.lines();
    save(
        "in/b.txt",
        IntStream.range(0, 64)
            .mapToObj(block -> "%08x: %s  %s%n".formatted(16 * block, lines.get(block), AS_TEXT))
            .collect(Collectors.joining()));
    save("in/cut.eml", String.join("\n", lines).replace("078F0F", "078F0"));
    save("in/bad.json", "{\"FileType\": \"mfcard\", \"blocks\": {\"7\": x" + PLANTED + "}}");
    Path design =
        save(
            "in/c.yaml",
            "x-k: &k 7a:62:6b:4e:6d:57\nsectors:\n  1: {keyA: "
                + PLANTED
                + ", keyB: *k, access: 078F0F} # "
                + PLANTED
                + "\n  2: {keyB: '${KEY}'}\n  3: {trailer: "
                + PLANTED
                + "DD278269"
                + PLANTED
                + "}");
    List<String> slips =
        List.of(
            "{keyA: K0}",
            "{keyA:K}",
            "{keyA: K, keyB: ${X}}",
            "{K: 1}",
            "{kyeA: K}",
            "{keyA: *K}",
            "{keyA: \"K}",
            "{access: K}",
            "{waive: {K: a}}",
            "{[K]: 1}",
            "K");
    for (int i = 0; i < slips.size(); i++) {
      save("in/slip" + i + ".yaml", "sectors:\n  1: " + slips.get(i).replace("K", PLANTED));
    }
    Path in = folder.resolve("in");
    List<List<Object>> commands = new ArrayList<>();
    for (ReportFormat format : ReportFormat.values()) {
      commands.add(List.of("check", "--fleet", "--design", design, "--format", format, in));
    }
    for (String format : List.of("text", "json")) {
      commands.add(List.of("show", "--format", format, in));
      commands.add(List.of("plan", "--format", format, design));
      commands.add(List.of("diff", "--format", format, save("factory.mfd", TestCard.oneK()), dump));
      commands.add(List.of("decode", "--format", format, PLANTED + "DD278269" + PLANTED));
    }
    commands.add(List.of("convert", dump, "-", "--to", "design", "--lossy"));
    commands.add(
        List.of(
            "plan",
            "--format",
            "apdu",
            save("ok.mfd", TestCard.oneK().trailer(1, PLANTED, "787788", PLANTED))));
    commands.add(List.of("decode", PLANTED));
    commands.add(List.of("diff", "a", "b", PLANTED));
    return commands;
  }

  private static String said(List<Object> command, String... more) {
    Outcome outcome =
        Outcome.with(
            Map.of("KEY", PLANTED),
            new byte[0],
            Stream.concat(command.stream(), Stream.of(more)).toArray());
    assertThat(outcome.err()).doesNotContain("mfclint or one of its rules failed");
    return (outcome.out() + outcome.err()).replaceAll("[ :]", "").toUpperCase(Locale.ROOT);
  }

  @Test
  void aPlantedKeyAppearsInNoOutput() throws IOException {
    for (List<Object> command : commands()) {
      assertThat(said(command))
          .as("%s", command)
          .isNotBlank()
          .doesNotContain(PLANTED.substring(2), AS_TEXT.toUpperCase(Locale.ROOT));
    }
  }

  @Test
  void itAppearsWhenAskedFor() throws IOException {
    for (List<Object> command :
        commands().subList(ReportFormat.values().length - 1, ReportFormat.values().length + 10)) {
      assertThat(said(command, "--show-keys")).as("%s", command).contains(PLANTED);
    }
  }

  @Test
  void aKeyThatWasTypedAsANameIsMasked() throws IOException {
    Path design = save("a.yaml", "sectors: {1: {keyA: '${A9126465977A}'}}");
    assertThat(List.of("show", "plan", "check"))
        .allSatisfy(
            command ->
                assertThat(
                        said(List.of(command, design))
                            + said(List.of(command, design), "--format=json"))
                    .doesNotContain("912646"));
  }
}
