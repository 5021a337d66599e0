package org.mfclint.internal.run.results;

import java.io.IOException;

/** Writes one run's report as its results arrive. */
public interface Reporter {
  /** Takes the next file's result. */
  void add(FileResult result) throws IOException;

  /** Ends the report. The caller flushes and closes the writer. */
  void finish(Summary summary) throws IOException;
}
