package org.mfclint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mfclint.internal.engine.Catalogue;
import org.mfclint.testing.Snapshot;
import org.mfclint.testing.TestCard;
import org.yaml.snakeyaml.Yaml;

/** Compares the JSON Schemas with the readers. */
class SchemaTest extends InFolder {
  // Lines that each hold a rule's id and the same text after it. Every id has a dash.
  private static final Pattern RULE_LIST =
      Pattern.compile(
          "(?m)^( +)\"[a-z]+-[a-z-]+\"(.*?),\\n"
              + "(?:\\1\"[a-z]+-[a-z-]+\"\\2,\\n"
              + "){9,}\\1\"[a-z-]+\"\\2$");

  private static Path file(String name) {
    return Outcome.PROJECT.resolve("schemas/" + name + ".schema.json");
  }

  // As an editor would: with YAML's own types, aliases and merges.
  private static boolean schemaAccepts(String name, String yaml) throws IOException {
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
            .getSchema(Files.readString(file(name)));
    JsonNode typed = new ObjectMapper().valueToTree(new Yaml().load(yaml));
    return schema.validate(typed).isEmpty();
  }

  private boolean readerAccepts(String name, String yaml) throws IOException {
    Path input = save("input.yaml", yaml);
    save("leaked.dic", TestCard.KEY_A);
    save("known.json", "{\"version\": 1, \"baseline\": {}}");
    save("base.yaml", Files.readString(Outcome.PROJECT.resolve("examples/profiles/base.yaml")));
    return (name.equals("design")
                ? Outcome.of("check", input)
                : Outcome.of("check", "--config", input, save("a.mfd", frozen())))
            .exit()
        != 2;
  }

  static Stream<Arguments> examples() throws IOException {
    List<String> texts = new ArrayList<>(Markdown.inManual("yaml"));
    Markdown.blocks(Outcome.of("rules", "--format=markdown").out())
        .forEach(block -> texts.add(block.text()));
    try (Stream<Path> files = Files.walk(Outcome.PROJECT.resolve("examples"))) {
      for (Path file : files.filter(path -> path.toString().endsWith(".yaml")).sorted().toList()) {
        texts.add(Files.readString(file));
      }
    }
    return texts.stream()
        .filter(text -> text.contains("sectors:\n") || text.contains("preset: "))
        .map(text -> Arguments.of(text.contains("sectors:\n") ? "design" : "config", text));
  }

  @ParameterizedTest(name = "{0} {index}")
  @MethodSource("examples")
  void bothAcceptEveryExample(String name, String yaml) throws IOException {
    assertThat(readerAccepts(name, yaml)).isTrue();
    assertThat(schemaAccepts(name, yaml)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          design => {card: 8k, sectors: {}}
          design => sectors: {one: {}}
          design => sectors: {1: {acess: FF0780}}
          design => sectors: {1: {keyA: FFFF}}
          design => sectors: {1: {access: FF07806900}}
          design => sectors: {1: {access: {data: {red: A}}}}
          design => sectors: {1: {blocks: {4: {value: 1, text: a}}}}
          design => sectors: {1: {expect: [{key: C, can: read}]}}
          design => sectors: {1: {waive: {frozen-sector: }}}
          config => preset: strict
          config => rules: {key-reuse: fatal}
          config => waive: [{rule: bad-bcc}]
          """)
  void bothRefuseMistakes(String name, String yaml) throws IOException {
    assertThat(readerAccepts(name, yaml)).isFalse();
    assertThat(schemaAccepts(name, yaml)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"design", "config"})
  void theListsOfRulesAreThoseOfTheCatalogue(String name) throws IOException {
    Matcher list = RULE_LIST.matcher(Files.readString(file(name)));
    String derived =
        list.replaceAll(
            found ->
                Matcher.quoteReplacement(
                    Catalogue.load().ids().stream()
                        .sorted()
                        .map(id -> found.group(1) + '"' + id + '"' + found.group(2))
                        .collect(Collectors.joining(",\n"))));
    assertThat(derived).contains("\"bad-bcc\"").isEqualTo(Snapshot.approved(file(name), derived));
  }
}
