package org.mfclint.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Rendered output that was read and approved. {@code -Dsnapshots.update} writes it anew. */
public final class Snapshot {
  private Snapshot() {}

  /** The approved text, to be compared with the rendered one. */
  public static String approved(Path file, String rendered) throws IOException {
    if (System.getProperty("snapshots.update") != null) {
      Files.writeString(file, rendered);
    }
    return Files.readString(file);
  }
}
