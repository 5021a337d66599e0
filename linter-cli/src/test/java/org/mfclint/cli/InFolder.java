package org.mfclint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.mfclint.testing.TestCard;

/** A test with a folder of its own for inputs. */
abstract class InFolder {
  @TempDir Path folder;

  Path save(String name, byte[] bytes) throws IOException {
    Files.createDirectories(folder.resolve(name).getParent());
    return Files.write(folder.resolve(name), bytes);
  }

  Path save(String name, String text) throws IOException {
    return save(name, text.getBytes(UTF_8));
  }

  Path save(String name, TestCard card) throws IOException {
    return save(name, card.bytes());
  }

  static TestCard frozen() {
    return TestCard.oneK().closed().sector(3, "078F0F");
  }
}
