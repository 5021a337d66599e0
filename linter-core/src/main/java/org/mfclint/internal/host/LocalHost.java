package org.mfclint.internal.host;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.mfclint.internal.run.files.Host;
import org.mfclint.internal.run.files.HostFile;

/** The machine, as a JVM sees it. */
public record LocalHost(Map<String, String> environment) implements Host {
  // Results wait for their turn, so this bounds the memory in use.
  private static final int RESULTS_AT_ONCE = 512;

  /** With this process's environment. */
  public LocalHost() {
    this(System.getenv());
  }

  @Override
  public HostFile file(String path) throws IOException {
    return new LocalFile(Path.of("")).child(path);
  }

  @Override
  public long now() {
    return System.currentTimeMillis() / 1000;
  }

  @Override
  public <R> void inOrder(int count, IntFunction<R> job, Sink<R> sink) throws IOException {
    for (int first = 0; first < count; first += RESULTS_AT_ONCE) {
      IntStream batch = IntStream.range(first, Math.min(count, first + RESULTS_AT_ONCE));
      for (R result : (count > 1 ? batch.parallel() : batch).mapToObj(job).toList()) {
        sink.accept(result);
      }
    }
  }

  /** The environment stays out, since it holds keys. */
  @Override
  public String toString() {
    return "this machine";
  }
}
