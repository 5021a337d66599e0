package org.mfclint.internal.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.mfclint.internal.run.files.PendingFile;
import org.mfclint.internal.run.files.Privacy;

class AtomicFileTest {
  @TempDir Path folder;

  @Test
  void aFileThatIsNotCommittedLeavesTheOldOneAndNothingElse() throws IOException {
    Path target = Files.writeString(folder.resolve("card.eml"), "old");
    try (AtomicFile file = new AtomicFile(target, Privacy.AS_USUAL)) {
      file.stream().write(new byte[100]);
      assertThat(target).hasContent("old");
    }
    assertThat(target).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("card.eml");
  }

  @Test
  void aLinkIsFollowedAndKeysAreForTheOwnerAlone() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path target = Files.writeString(folder.resolve("card.eml"), "old");
    Path link = Files.createSymbolicLink(folder.resolve("latest.eml"), target);
    try (PendingFile file = new LocalFile(link).create(Privacy.OWNER_ONLY)) {
      file.stream().write("new".getBytes(UTF_8));
      file.commit();
    }
    assertThat(link).isSymbolicLink();
    assertThat(target).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
        .isEqualTo("rw-------");
  }

  @Test
  void ofTwoNewFilesWithOneNameOnlyTheFirstWins() throws IOException {
    Path target = folder.resolve("card.eml");
    try (AtomicFile first = new AtomicFile(target, Privacy.AS_USUAL);
        AtomicFile second = new AtomicFile(target, Privacy.AS_USUAL)) {
      first.stream().write('1');
      second.stream().write('2');
      assertThat(first.commitNew()).isTrue();
      assertThat(second.commitNew()).isFalse();
    }
    assertThat(target).hasContent("1");
    assertThat(folder.toFile().list()).containsExactly("card.eml");
  }
}
