package org.mfclint.internal.text;

import java.util.List;
import org.mfclint.source.Location;

/** Arithmetic on paths that are written with forward slashes. It opens no file. */
public final class PathNames {
  private PathNames() {}

  /** The way from a folder to a file; the file's own path if they are on different drives. */
  public static String relative(String folder, String file) {
    List<String> from = parts(folder);
    List<String> to = parts(file);
    int shared = 0;
    while (shared < Math.min(from.size(), to.size()) && from.get(shared).equals(to.get(shared))) {
      shared++;
    }
    return shared == 0
        ? file
        : "../".repeat(from.size() - shared) + String.join("/", to.subList(shared, to.size()));
  }

  /** Where a path leads that starts beside a file. */
  public static String beside(String file, String path) {
    return Location.NOWHERE.inBase(path).path(file);
  }

  private static List<String> parts(String path) {
    return List.of(
        (path.endsWith("/") ? path.substring(0, path.length() - 1) : path).split("/", -1));
  }
}
