package org.mfclint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mfclint.internal.engine.Catalogue;
import org.mfclint.lint.Level;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class CiFormatsTest extends InFolder {
  private static final String AWKWARD = "a b,%<&>\"'.mfd";
  private static final String DESIGN =
      "card: mini\nsectors:\n  0-4: {keyA: diversified, keyB: diversified, access: 078F0F}\n";

  @BeforeEach
  void saveInputs() throws IOException {
    save(AWKWARD, frozen().sector(4, "078F0F"));
    save("b.yaml", DESIGN);
    save("c.yaml", "sectors: {1: {\"<x>\\n::error\\e\": 1}}");
  }

  private Outcome report(String format) {
    return Outcome.of("check", "--format", format, folder);
  }

  @Test
  void sarifHasWhatGithubWants() {
    JsonNode run = report("sarif").json().at("/runs/0");
    assertThat(run.at("/tool/driver/rules"))
        .hasSize(Catalogue.load().rules().size())
        .allSatisfy(
            rule ->
                assertThat(
                        Stream.of("/shortDescription/text", "/fullDescription/text", "/help/text")
                            .map(path -> rule.at(path).asText()))
                    .noneMatch(String::isBlank));
    JsonNode binary = run.at("/results/0/locations/0/physicalLocation");
    assertThat(binary.at("/artifactLocation/uri").asText())
        .startsWith("..")
        .endsWith("/a%20b%2C%25%3C%26%3E%22%27.mfd");
    assertThat(binary.get("region")).hasToString("{\"startLine\":1,\"byteOffset\":246}");
    assertThat(run.findValuesAsText("mfclint/v1"))
        .hasSameSizeAs(run.get("results"))
        .doesNotHaveDuplicates();
    assertThat(run.get("results").findValuesAsText("level"))
        .isSortedAccordingTo(
            Comparator.comparing(level -> Level.valueOf(level.toUpperCase(Locale.ROOT))));
    assertThat(run.get("results").findValues("region"))
        .map(JsonNode::toString)
        .contains("{\"startLine\":3,\"startColumn\":55,\"endColumn\":61}");
    assertThat(run.at("/invocations/0/executionSuccessful").asBoolean(true)).isFalse();
  }

  @Test
  void gitlabFingerprintsAreUniqueAndStayWhenLinesMove() throws IOException {
    JsonNode before = report("gitlab").json();
    save("b.yaml", "# A new first line\n" + DESIGN);
    JsonNode after = report("gitlab").json();
    assertThat(before.findValuesAsText("fingerprint"))
        .hasSize(8)
        .doesNotHaveDuplicates()
        .isEqualTo(after.findValuesAsText("fingerprint"));
    assertThat(
            List.of(
                before.at("/2/location/lines/begin").asInt(),
                after.at("/2/location/lines/begin").asInt()))
        .containsExactly(3, 4);
    assertThat(before.get(0).fieldNames())
        .toIterable()
        .containsExactly("description", "check_name", "severity", "fingerprint", "location");
  }

  @Test
  void githubCommandsAreEscapedAndOneToALine() {
    List<String> lines = report("github").out().lines().toList();
    assertThat(lines).hasSize(4);
    assertThat(lines.get(0))
        .startsWith("::error file=")
        .contains(
            "a b%2C%25<&>\"'.mfd,line=1,title=mfclint frozen-sector::sectors 3–4: ", "%0Ahelp: ");
    assertThat(lines.get(1)).contains("b.yaml,line=3,col=55,");
    assertThat(lines.get(2)).contains("`<x>\\x0A::error\\x1B`");
  }

  @Test
  void junitIsWellFormedAndFailsWhereTheRunDoes() throws Exception {
    Document xml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(report("junit").out().getBytes(UTF_8)));
    Element first = (Element) xml.getElementsByTagName("testsuite").item(0);
    assertThat(first.getAttribute("name")).endsWith(AWKWARD);
    assertThat(first.getAttribute("failures")).isEqualTo("2");
    assertThat(xml.getElementsByTagName("failure").getLength()).isEqualTo(7);
    assertThat(xml.getElementsByTagName("error").getLength()).isOne();
    assertThat(Outcome.of("check", "--format=junit", "--preset=forensic", folder).out())
        .doesNotContain("<failure")
        .contains("<system-out>");
  }
}
