package org.mfclint.linux;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.mfclint.internal.run.files.Host;
import org.mfclint.internal.run.files.HostFile;
import org.teavm.interop.Address;

/** The machine, through its system calls. */
public final class LinuxHost implements Host {
  private final Map<String, String> environment = new HashMap<>();

  /** With this process's environment, and the terminal's width in it. */
  public LinuxHost() {
    for (String entry :
        all(index -> into -> Linux.variable(index, Address.ofData(into), into.length))) {
      int equals = entry.indexOf('=');
      environment.putIfAbsent(entry.substring(0, Math.max(0, equals)), entry.substring(equals + 1));
    }
    if (isTerminal(1) && environment.getOrDefault("COLUMNS", "").isEmpty()) {
      environment.put("COLUMNS", String.valueOf(Linux.terminalWidth(1)));
    }
  }

  /** The process's arguments. */
  public static List<String> arguments() {
    return all(index -> into -> Linux.argument(index, Address.ofData(into), into.length));
  }

  private static List<String> all(IntFunction<Linux.Source> numbered) {
    List<String> texts = new ArrayList<>();
    try {
      while (numbered.apply(texts.size()).fill(new byte[0]) >= 0) {
        texts.add(Linux.decoded(Linux.text(numbered.apply(texts.size()))));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return texts;
  }

  /** Whether an open file is a terminal. */
  public static boolean isTerminal(int file) {
    return Linux.terminalWidth(file) >= 0;
  }

  /** Ends the process. */
  public static void exit(int code) {
    Linux.exit(code);
  }

  @Override
  public HostFile file(String path) throws IOException {
    return new LinuxFile("").child(path);
  }

  @Override
  public Map<String, String> environment() {
    return environment;
  }

  @Override
  public long now() {
    return System.currentTimeMillis() / 1000;
  }
}
