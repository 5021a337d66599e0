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
  private int worstExit = 1;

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

  /** Lets the commands refuse their inputs. */
  TimedComparison thatMayRefuse() {
    worstExit = 2;
    entrants.values().forEach(process -> process.redirectError(ProcessBuilder.Redirect.DISCARD));
    return this;
  }

  /** The median of each entrant. A first round warms the caches. */
  double[] measure(int rounds) throws IOException, InterruptedException {
    List<ProcessBuilder> processes = List.copyOf(entrants.values());
    double[][] times = new double[processes.size()][rounds];
    for (int round = -1; round < rounds; round++) {
      for (int entrant = 0; entrant < processes.size(); entrant++) {
        times[entrant][Math.max(0, round)] = milliseconds(processes.get(entrant));
      }
    }
    return Arrays.stream(times).mapToDouble(TimedComparison::median).toArray();
  }

  /** Prints each median as a row of a Markdown table. */
  void run(int rounds) throws IOException, InterruptedException {
    double[] medians = measure(rounds);
    int entrant = 0;
    for (String name : entrants.keySet()) {
      printRow(name, medians[entrant++], medians[0]);
    }
  }

  static void printRow(String name, double median, double baseline) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %,.0f | %.2f | %+,.0f |%n",
        name,
        median,
        median / baseline,
        median - baseline);
  }

  private double milliseconds(ProcessBuilder process) throws IOException, InterruptedException {
    long start = System.nanoTime();
    int exit = process.start().waitFor();
    if (exit > worstExit) {
      throw new IOException(process.command() + " exited with " + exit);
    }
    return (System.nanoTime() - start) / 1e6;
  }

  static double median(double[] times) {
    return Arrays.stream(times).sorted().toArray()[times.length / 2];
  }
}
