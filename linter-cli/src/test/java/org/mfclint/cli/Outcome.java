package org.mfclint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.mfclint.cli.terminal.Terminal;
import org.mfclint.internal.host.LocalHost;

/** What one run of the command line gave. */
record Outcome(int exit, String out, String err) {
  /** The top of the checkout, from this module's folder. */
  static final Path PROJECT = Path.of("..");

  static Outcome of(Object... args) {
    return with(Map.of(), new byte[0], args);
  }

  static Outcome with(Map<String, String> environment, byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input),
            out,
            new PrintStream(err, true, UTF_8),
            new LocalHost(environment),
            false,
            false,
            false);
    int exit = Main.run(terminal, Arrays.stream(args).map(Object::toString).toArray(String[]::new));
    return new Outcome(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  JsonNode json() {
    try {
      return new ObjectMapper().readTree(out);
    } catch (IOException e) {
      throw new AssertionError("not JSON: " + this, e);
    }
  }

  /** The rules that fired in a JSON report, at any of these levels. */
  Set<String> rules(String... levels) {
    Set<String> rules = new TreeSet<>();
    for (JsonNode file : json().get("files")) {
      for (JsonNode finding : file.path("findings")) {
        if (levels.length == 0 || List.of(levels).contains(finding.get("level").asText())) {
          rules.add(finding.get("rule").asText());
        }
      }
    }
    return rules;
  }
}
