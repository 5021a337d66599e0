package org.mfclint.internal.run.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;

/** A file that appears whole on {@link #commit}, or not at all. */
public interface PendingFile extends Closeable {
  /** An unbuffered stream, which closing this file closes. */
  OutputStream stream();

  /** Puts the file in its place. */
  void commit() throws IOException;

  /** Puts the file in its place unless another is there by now, and says whether it did. */
  boolean commitNew() throws IOException;
}
