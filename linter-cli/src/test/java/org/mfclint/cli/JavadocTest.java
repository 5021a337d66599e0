package org.mfclint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JavadocTest {
  // The formatter puts a member's modifiers first on its line, below its comment and annotations.
  private static final Pattern UNDOCUMENTED =
      Pattern.compile(
          "(?m)(?<!\\*/|@Override|@JSExport)\\n"
              + " +public (?![^(]*\\b(class|record|enum|interface)\\b)[^=(;]*\\(");

  @Test
  void everyPublicMethodHasJavadoc() throws IOException {
    try (Stream<Path> files = Files.walk(Outcome.PROJECT)) {
      assertThat(
              files.filter(
                  file ->
                      file.toString()
                          .matches(
                              "(?!.*(/target/|/examples/|/classlib/)).*/src/main/java/.*\\.java")))
          .isNotEmpty()
          .allSatisfy(
              file ->
                  assertThat(
                          UNDOCUMENTED
                              .matcher(Files.readString(file))
                              .results()
                              .map(MatchResult::group))
                      .as("%s", file)
                      .isEmpty());
    }
  }
}
