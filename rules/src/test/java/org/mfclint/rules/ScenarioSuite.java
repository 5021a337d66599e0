package org.mfclint.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.mfclint.internal.engine.Verdict;
import org.mfclint.internal.render.Diagnostics;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.secrets.KeyMask;
import org.mfclint.lint.Preset;
import org.mfclint.source.InputException;
import org.mfclint.testing.Snapshot;

/** Holds scenarios against the findings that they list, and their wording against a snapshot. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class ScenarioSuite {
  abstract List<Scenario> scenarios();

  @ParameterizedTest
  @MethodSource("scenarios")
  void getsExactlyItsFindings(Scenario scenario) throws InputException {
    assertThat(Lint.names(scenario.lint(Preset.PREFLIGHT).findings()))
        .containsExactlyInAnyOrderElementsOf(scenario.expected());
  }

  @Test
  void readsAsApproved() throws IOException, InputException {
    StringBuilder text = new StringBuilder();
    // The builds without a JVM are tried on these files.
    Path kept = Files.createDirectories(Path.of("target/scenarios", getClass().getSimpleName()));
    int number = 0;
    for (Scenario scenario : scenarios()) {
      Files.write(kept.resolve("scenario" + number++), scenario.file().withUnknownAsZero());
      String planned = render(scenario.lint(Preset.PREFLIGHT));
      if (!planned.isEmpty()) {
        text.append("## ").append(scenario).append("\n\n").append(planned);
        // Of a card that exists, only the lines that are worded otherwise.
        render(scenario.lint(Preset.FORENSIC))
            .lines()
            .filter(line -> line.startsWith(" ") && !planned.contains(line + "\n"))
            .forEach(line -> text.append("forensic:").append(line).append('\n'));
        text.append('\n');
      }
    }
    Path file = Path.of("src/test/snapshots", getClass().getSimpleName() + ".txt");
    assertThat(text.toString()).isEqualTo(Snapshot.approved(file, text.toString()));
  }

  private static String render(Verdict verdict) {
    return new Diagnostics(KeyMask.HIDE, Palette.PLAIN)
        .findings("card", verdict.document(), verdict.findings())
        .replace("\n\n", "\n");
  }
}
