package org.mfclint.internal.host;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import org.mfclint.internal.run.files.Host;

/** Works through numbered jobs on all cores, and delivers the results in order. */
final class OrderedWork {
  private static final int BATCH = 64;
  private static final int BATCHES_AHEAD_PER_THREAD = 4;

  private OrderedWork() {}

  static <R> void run(int count, IntFunction<R> job, Host.Sink<R> sink) throws IOException {
    if (count <= BATCH) {
      for (int index = 0; index < count; index++) {
        sink.accept(job.apply(index));
      }
      return;
    }
    int threads = Runtime.getRuntime().availableProcessors();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      // Only so many batches run ahead of the sink, which bounds the memory in use.
      Deque<Future<List<R>>> ahead = new ArrayDeque<>();
      int next = 0;
      while (next < count || !ahead.isEmpty()) {
        for (; next < count && ahead.size() < threads * BATCHES_AHEAD_PER_THREAD; next += BATCH) {
          int first = next;
          ahead.add(pool.submit(() -> batch(first, Math.min(count, first + BATCH), job)));
        }
        for (R result : await(ahead.removeFirst())) {
          sink.accept(result);
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static <R> List<R> batch(int first, int end, IntFunction<R> job) {
    List<R> results = new ArrayList<>(end - first);
    for (int index = first; index < end; index++) {
      results.add(job.apply(index));
    }
    return results;
  }

  private static <R> R await(Future<R> future) throws IOException {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e.getCause());
    }
  }
}
