package org.mfclint.report;

import java.io.IOException;
import org.mfclint.check.FileResult;
import org.mfclint.check.Summary;

/** Writes one run's report as its results arrive. */
public interface Reporter {
  void add(FileResult result) throws IOException;

  /** Ends the report. The caller flushes and closes the writer. */
  void finish(Summary summary) throws IOException;
}
