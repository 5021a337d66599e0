package org.mfclint.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The baseline for a fleet: reads a folder's files on all cores, and does nothing with them. */
public final class ReadOnly {
  private ReadOnly() {}

  /** Prints how many bytes the folder's files hold. */
  public static void main(String[] args) throws IOException {
    try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
      System.out.println(
          files.filter(Files::isRegularFile).toList().parallelStream()
              .mapToLong(ReadOnly::length)
              .sum());
    }
  }

  private static long length(Path file) {
    try {
      return Files.readAllBytes(file).length;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
