package org.mfclint.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plugin refuses what the command line refuses, in the names of its own parameters. */
class CheckMojoTest {
  @TempDir Path project;
  private final CheckMojo mojo = new CheckMojo();

  @BeforeEach
  void pointAtAProjectWithOneDesign() throws IOException {
    mojo.baseDirectory = project.toFile();
    mojo.root = project.toFile();
    mojo.reportDirectory = project.resolve("target").toFile();
    mojo.directory = Files.createDirectory(project.resolve("cards")).toFile();
    mojo.failIfEmpty = true;
    Files.writeString(
        project.resolve("cards/a.yaml"),
        "card: mini\nsectors: {0-4: {keyA: diversified, keyB: diversified, access: 787788}}");
  }

  @Test
  void aBaselineNeedsAllRules() {
    mojo.select = List.of("bad-bcc");
    mojo.writeBaseline = "known.json";
    assertThatThrownBy(mojo::execute).hasMessage("select and writeBaseline exclude each other");
    assertThat(project.resolve("known.json")).doesNotExist();
  }

  @Test
  void aBaselineIsNotNamedLikeAFolder() {
    mojo.writeBaseline = "out/";
    assertThatThrownBy(mojo::execute).hasMessageContaining("names a folder");
  }

  @Test
  void aStartingCardNeedsAScriptUnlessNothingMayBeFound() {
    mojo.from = "factory";
    assertThatThrownBy(mojo::execute).hasMessageContaining("from applies to scripts");
    mojo.failIfEmpty = false;
    assertThatCode(mojo::execute).doesNotThrowAnyException();
  }
}
