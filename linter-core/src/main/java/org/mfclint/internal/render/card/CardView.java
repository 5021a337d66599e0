package org.mfclint.internal.render.card;

import java.io.IOException;
import org.mfclint.access.Chip;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.run.results.FileResult;

/** Writes out whole cards, one after another. */
public interface CardView {
  /** Writes one card, with its rights on this chip. */
  void add(String file, Document input, Chip chip) throws IOException;

  /** Lists a file that held no card. */
  void add(FileResult notRead) throws IOException;

  /** Ends the output. */
  void finish() throws IOException;
}
