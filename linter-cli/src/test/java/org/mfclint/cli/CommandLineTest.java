package org.mfclint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mfclint.cli.commands.Commands;
import org.mfclint.testing.TestCard;
import picocli.CommandLine;

class CommandLineTest extends InFolder {
  private static Outcome inColumns(int columns, Object... args) {
    return Outcome.with(Map.of("COLUMNS", String.valueOf(columns)), new byte[0], args);
  }

  @ParameterizedTest
  @ValueSource(ints = {57, 73, 91, 140})
  void theHelpFillsAnyWidth(int columns) {
    assertThat(
            inColumns(columns, "check", "--help")
                .out()
                .lines()
                .mapToInt(String::length)
                .max()
                .orElseThrow())
        .isBetween(columns - 12, columns);
  }

  @Test
  void theHelpHasColoursWhenAsked() {
    assertThat(Outcome.of("check", "--help").out()).doesNotContain("\u001B");
    assertThat(Outcome.of("check", "--help", "--color=always").out())
        .contains("\u001B[33m--preset");
  }

  @Test
  void theOptionsOfCheckStandInGroups() {
    assertThat(Outcome.of("check", "-h").out())
        .containsSubsequence(
            "\nRules:\n",
            "--select=",
            "\nThe report:\n",
            "--quiet",
            "\nStarting with a baseline:\n",
            "--write-baseline=",
            "\nInputs:\n",
            "--exclude=",
            "\nOptions of every command:\n",
            "--output=");
  }

  @Test
  void theTableOfCommandsIsTheAnnotations() {
    Map<String, CommandLine> annotated = new CommandLine(new Commands()).getSubcommands();
    assertThat(Commands.NAMES).containsExactlyElementsOf(annotated.keySet());
    annotated.forEach(
        (name, line) ->
            assertThat(Commands.named(name))
                .containsInstanceOf(line.getCommandSpec().userObject().getClass()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "check --fromat | unknown option `--fromat`; did you mean `--format`?",
        "chek a | unknown command `chek`; did you mean `check`?",
        "check | PATH is missing",
        "check KEY | not a key",
        "check a --keys KEY | not a key",
        "check a -html | unknown option `-html`",
        "check a -output b | unknown option `-output`; did you mean `--output`?",
        "check a -qKEY | unknown option",
        "check a -o KEY/ | names a folder",
        "check a --format | --format needs a value, FORMAT",
        "check a --fleet=KEY | --fleet takes no value",
        "rules a KEY | one argument too many: `************`",
        "check -1.mfd | -1.mfd: no such file",
        "check a --design b --design c | --design takes one design"
      })
  void aWrongCommandLineGetsItsCause(String line, String cause) {
    Outcome outcome = Outcome.of((Object[]) line.replace("KEY", TestCard.KEY_A).split(" ", -1));
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains(cause).doesNotContain(TestCard.KEY_A);
  }

  @Test
  void theLastOfARepeatedOptionWinsAndTheOthersStay() throws IOException {
    Path card = save("a.mfd", frozen());
    assertThat(Outcome.of("check", card, "--preset=issuance", "--preset=forensic").exit()).isZero();
    assertThat(
            Outcome.of(
                    "check",
                    card,
                    "--disable=frozen-sector",
                    "--preset=forensic",
                    "--preset=issuance")
                .exit())
        .isZero();
  }

  @Test
  void aNameThatStartsWithAnAtSignIsNoListOfArguments() throws IOException {
    assertThat(Outcome.of("check", "@" + save("arguments", "--help")).err())
        .contains("no such file");
  }
}
