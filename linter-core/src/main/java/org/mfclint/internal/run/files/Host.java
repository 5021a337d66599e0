package org.mfclint.internal.run.files;

import java.io.IOException;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * The machine that mfclint runs on. This and {@link HostFile} are all that the rest knows of it.
 */
public interface Host {
  /** Takes results on the calling thread. */
  @FunctionalInterface
  interface Sink<R> {
    /** Takes the next result. */
    void accept(R result) throws IOException;
  }

  /**
   * The file with this path, which need not exist. The empty path is the working folder.
   *
   * @throws IOException if the machine can have no such name
   */
  HostFile file(String path) throws IOException;

  /** The environment variables. */
  Map<String, String> environment();

  /** The seconds since the start of 1970. */
  long now();

  /** Does numbered jobs, on several threads if it can, and delivers their results in order. */
  default <R> void inOrder(int count, IntFunction<R> job, Sink<R> sink) throws IOException {
    for (int index = 0; index < count; index++) {
      sink.accept(job.apply(index));
    }
  }
}
