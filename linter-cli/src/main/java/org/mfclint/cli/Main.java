package org.mfclint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.mfclint.cli.commands.Program;
import org.mfclint.cli.terminal.Terminal;
import org.mfclint.internal.host.LocalHost;

/** Starts the command line on a JVM. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its code. */
  public static void main(String[] args) {
    System.exit(run(ownTerminal(), args));
  }

  static int run(Terminal terminal, String... args) {
    return new Program(terminal, new PicocliParser()).run(List.of(args));
  }

  // System.out would swallow a full disk or a closed pipe.
  static Terminal ownTerminal() {
    String encoding =
        System.getProperty("mfclint.encoding", System.getProperty("native.encoding", "UTF-8"));
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        new LocalHost(),
        isTerminal(1),
        isTerminal(2),
        !encoding.equalsIgnoreCase("UTF-8"));
  }

  // Java 17 cannot ask about one stream, so the launcher tells; Linux can be asked without it.
  private static boolean isTerminal(int descriptor) {
    String told = System.getProperty("mfclint.terminals");
    if (told != null) {
      return told.contains(String.valueOf(descriptor));
    }
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException e) {
      return false;
    }
  }
}
