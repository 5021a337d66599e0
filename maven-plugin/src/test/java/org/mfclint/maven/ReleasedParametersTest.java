package org.mfclint.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Builds that were written for release 1.0.0 have to keep working. */
class ReleasedParametersTest {
  @Test
  void everyParameterKeepsItsNameAndProperty() throws IOException {
    String descriptor = Files.readString(Path.of("target/classes/META-INF/maven/plugin.xml"));
    assertThat(Files.readAllLines(Path.of("../tools/released/1.0.0/plugin-parameters.txt")))
        .filteredOn(line -> !line.startsWith("#"))
        .isNotEmpty()
        .allSatisfy(
            name -> assertThat(descriptor).contains("${mfclint." + name + "}</" + name + ">"));
  }
}
