package org.mfclint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mfclint.internal.engine.Catalogue;
import picocli.CommandLine;

/** What release 1.0.0 offered has to keep working. Nothing rewrites its lists. */
class ReleasedInterfaceTest {
  private static final Path RELEASE = Outcome.PROJECT.resolve("tools/released/1.0.0");

  private static List<String> lines(String list) throws IOException {
    return Files.readAllLines(RELEASE.resolve(list)).stream()
        .filter(line -> !line.startsWith("#"))
        .toList();
  }

  private static Outcome run(String commandLine) {
    return Outcome.of(
        Arrays.stream(commandLine.split(" ", -1))
            .map(word -> word.startsWith("examples/") ? RELEASE.resolve(word) : word)
            .toArray());
  }

  static List<String> commands() throws IOException {
    return lines("options.txt");
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandKeepsItsOptions(String line) {
    List<String> words = List.of(line.split(" ", -1));
    CommandLine command = new CommandLine(new Commands()).getSubcommands().get(words.get(0));
    assertThat(command.getCommandSpec().optionsMap().keySet())
        .containsAll(words.subList(1, words.size()));
  }

  static List<String> exitCodes() throws IOException {
    return lines("exit-codes.txt");
  }

  @ParameterizedTest
  @MethodSource("exitCodes")
  void aCommandLineKeepsItsExitCode(String line) {
    assertThat(run(line.substring(2)).exit()).isEqualTo(line.charAt(0) - '0');
  }

  @Test
  void everyRuleKeepsItsIdAndLevels() throws IOException {
    assertThat(Catalogue.load().rules())
        .extracting(rule -> rule.info())
        .extracting(
            info ->
                info.id() + " " + info.preflight() + " " + info.issuance() + " " + info.forensic())
        .containsAll(lines("rules.txt"));
  }

  @Test
  void everyJsonFieldKeepsItsPlaceAndType() throws IOException {
    Set<String> fields = new TreeSet<>();
    String commandLine = "";
    for (String line : lines("json-fields.txt")) {
      if (line.startsWith(" ")) {
        assertThat(fields).as(commandLine).contains(line.strip());
      } else {
        commandLine = line;
        fields.clear();
        collect(run(line + " --format json").json(), "", fields);
      }
    }
  }

  private static void collect(JsonNode node, String path, Set<String> fields) {
    if (node.isObject()) {
      node.properties()
          .forEach(field -> collect(field.getValue(), path + "/" + field.getKey(), fields));
    } else if (node.isArray()) {
      node.forEach(item -> collect(item, path, fields));
    } else {
      fields.add(path + ":" + node.getNodeType().name().toLowerCase(Locale.ROOT));
    }
  }
}
