package org.mfclint.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Text that ships beside a class. */
public final class Resources {
  private Resources() {}

  /** The text with this name, if there is one. */
  public static Optional<String> find(Class<?> neighbour, String name) {
    try (InputStream in = neighbour.getResourceAsStream(name)) {
      return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text with this name, which has to be there. */
  public static String read(Class<?> neighbour, String name) {
    return find(neighbour, name).orElseThrow(() -> new IllegalStateException(name + " is missing"));
  }

  /** The version of mfclint. */
  public static String version() {
    return read(Resources.class, "version.txt").strip();
  }
}
