package org.mfclint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;
import org.mfclint.cli.commands.Commands;
import org.mfclint.internal.engine.Catalogue;
import picocli.CommandLine;

/** What each release offered has to keep working. Nothing rewrites its lists. */
@ParameterizedClass
@ValueSource(strings = {"1.0.0", "1.1.0"})
class ReleasedInterfaceTest {
  private final Path release;

  ReleasedInterfaceTest(String version) {
    release = Outcome.PROJECT.resolve("tools/released").resolve(version);
  }

  private List<String> lines(String list) throws IOException {
    List<String> lines = Files.readAllLines(release.resolve(list));
    assertThat(lines).hasSizeGreaterThan(1);
    return lines.stream().filter(line -> !line.startsWith("#")).toList();
  }

  private Outcome run(String commandLine) {
    return Outcome.of(
        Arrays.stream(commandLine.split(" ", -1))
            .map(word -> word.matches("examples.*|known\\.json") ? release.resolve(word) : word)
            .toArray());
  }

  @Test
  void everyCommandKeepsItsOptions() throws IOException {
    Map<String, CommandLine> commands = new CommandLine(new Commands()).getSubcommands();
    for (String line : lines("options.txt")) {
      List<String> words = List.of(line.split(" ", -1));
      assertThat(commands.get(words.get(0)).getCommandSpec().optionsMap().keySet())
          .containsAll(words.subList(1, words.size()));
    }
  }

  @Test
  void everyCommandLineKeepsItsExitCode() throws IOException {
    assertThat(lines("exit-codes.txt"))
        .allSatisfy(
            line -> assertThat(run(line.substring(2)).exit()).isEqualTo(line.charAt(0) - '0'));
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
