package org.mfclint.internal.render.findings;

import java.io.IOException;
import org.mfclint.internal.run.FileResult;
import org.mfclint.internal.run.Summary;

/** Writes one run's report as its results arrive. */
public interface Reporter {
  /** Takes the next file's result. */
  void add(FileResult result) throws IOException;

  /** Ends the report. The caller flushes and closes the writer. */
  void finish(Summary summary) throws IOException;
}
