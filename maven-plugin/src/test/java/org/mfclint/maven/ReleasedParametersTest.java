package org.mfclint.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Builds that were written for a release have to keep working. */
class ReleasedParametersTest {
  @ParameterizedTest
  @ValueSource(strings = {"1.0.0", "1.1.0"})
  void everyParameterKeepsItsNameAndProperty(String version) throws IOException {
    String descriptor = Files.readString(Path.of("target/classes/META-INF/maven/plugin.xml"));
    assertThat(Files.readAllLines(Path.of("../tools/released", version, "plugin-parameters.txt")))
        .filteredOn(line -> !line.startsWith("#"))
        .isNotEmpty()
        .allSatisfy(
            name -> assertThat(descriptor).contains("${mfclint." + name + "}</" + name + ">"));
  }
}
