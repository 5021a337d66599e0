package org.mfclint.report;

import java.io.IOException;
import org.mfclint.access.Chip;
import org.mfclint.check.FileResult;
import org.mfclint.input.Input;

/** Writes out whole cards, one after another. */
public interface CardView {
  void add(String file, Input input, Chip chip) throws IOException;

  /** Lists a file that held no card. */
  void add(FileResult notRead) throws IOException;

  void finish() throws IOException;
}
