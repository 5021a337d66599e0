package org.mfclint.benchmark;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Runs commands in turn, round after round, so that a slow spell hits them all alike. */
final class TimedComparison {
  private final Map<String, ProcessBuilder> entrants = new LinkedHashMap<>();

  /** The first entrant is the baseline. */
  TimedComparison with(String name, String javaOptions, Object... command) {
    ProcessBuilder process =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList());
    process.environment().put("MFCLINT_JAVA_OPTS", javaOptions);
    entrants.put(
        name,
        process
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.INHERIT));
    return this;
  }

  /** Prints each median as a row of a Markdown table. A first round warms the caches. */
  void run(int rounds) throws IOException, InterruptedException {
    List<ProcessBuilder> processes = List.copyOf(entrants.values());
    double[][] times = new double[processes.size()][rounds];
    for (int round = -1; round < rounds; round++) {
      for (int entrant = 0; entrant < processes.size(); entrant++) {
        times[entrant][Math.max(0, round)] = milliseconds(processes.get(entrant));
      }
    }
    double baseline = median(times[0]);
    int entrant = 0;
    for (String name : entrants.keySet()) {
      double median = median(times[entrant++]);
      System.out.printf(
          Locale.ROOT,
          "| %s | %,.0f | %.2f | %+,.0f |%n",
          name,
          median,
          median / baseline,
          median - baseline);
    }
  }

  private static double milliseconds(ProcessBuilder process)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    int exit = process.start().waitFor();
    if (exit > 1) {
      throw new IOException(process.command() + " exited with " + exit);
    }
    return (System.nanoTime() - start) / 1e6;
  }

  static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }
}
