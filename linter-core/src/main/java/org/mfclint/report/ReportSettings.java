package org.mfclint.report;

import java.io.File;
import java.nio.file.Path;
import java.util.Objects;
import org.mfclint.check.Catalogue;
import org.mfclint.check.CheckOptions;
import org.mfclint.check.FailOn;
import org.mfclint.content.KeyMask;
import org.mfclint.input.InputFile;

/**
 * What a report needs to know of its run.
 *
 * @param root the folder that CI services take paths to be relative to
 */
public record ReportSettings(
    Catalogue catalogue,
    CheckOptions options,
    FailOn failOn,
    KeyMask mask,
    Palette palette,
    Path root) {
  /** An input's path from the root, with forward slashes. */
  String relativePath(InputFile file) {
    if (file.isStream()) {
      return file.name();
    }
    Path absolute = file.path().toAbsolutePath().normalize();
    Path base = root.toAbsolutePath().normalize();
    Path relative =
        Objects.equals(base.getRoot(), absolute.getRoot()) ? base.relativize(absolute) : absolute;
    return relative.toString().replace(File.separatorChar, '/');
  }
}
