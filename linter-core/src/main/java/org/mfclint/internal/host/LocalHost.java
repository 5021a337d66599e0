package org.mfclint.internal.host;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.IntFunction;
import org.mfclint.internal.run.files.Host;
import org.mfclint.internal.run.files.HostFile;

/** The machine, as a JVM sees it. */
public record LocalHost(Map<String, String> environment) implements Host {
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
    OrderedWork.run(count, job, sink);
  }

  /** The environment stays out, since it holds keys. */
  @Override
  public String toString() {
    return "this machine";
  }
}
