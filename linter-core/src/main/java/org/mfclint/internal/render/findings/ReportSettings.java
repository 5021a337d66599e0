package org.mfclint.internal.render.findings;

import org.mfclint.internal.engine.Catalogue;
import org.mfclint.internal.model.content.KeyMask;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.run.CheckOptions;
import org.mfclint.internal.run.Cover;
import org.mfclint.internal.run.files.InputFile;
import org.mfclint.internal.run.results.FailOn;
import org.mfclint.internal.text.PathNames;

/**
 * What a report needs to know of its run.
 *
 * @param root the absolute path of the folder that CI services take paths to be relative to
 */
public record ReportSettings(
    Catalogue catalogue,
    CheckOptions options,
    FailOn failOn,
    KeyMask mask,
    Palette palette,
    String root,
    Cover cover) {
  /** An input's path from the root, with forward slashes. */
  public String relativePath(InputFile file) {
    return file.isStream()
        ? file.name()
        : PathNames.relative(root, file.file().absoluteName()) + file.inside();
  }
}
