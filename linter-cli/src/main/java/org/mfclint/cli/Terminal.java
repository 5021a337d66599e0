package org.mfclint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.mfclint.text.Printable;

/**
 * The process's streams and environment, which tests replace.
 *
 * @param ascii whether the locale cannot show dashes and arrows
 */
record Terminal(
    InputStream in,
    OutputStream out,
    PrintStream err,
    Map<String, String> environment,
    boolean outIsTerminal,
    boolean errIsTerminal,
    boolean ascii) {

  // System.out would swallow a full disk or a closed pipe.
  static Terminal ofProcess() {
    String encoding =
        System.getProperty("mfclint.encoding", System.getProperty("native.encoding", "UTF-8"));
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        System.getenv(),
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

  /** The text in characters that the locale can show. */
  String plain(String text) {
    return ascii ? text.replace('–', '-').replace("→", "->").replace("…", "...") : text;
  }

  void tell(String text) {
    err.print(plain(text));
  }

  void error(String message) {
    tell("error: " + Printable.of(message) + "\n");
  }

  void note(String message) {
    tell("note: " + Printable.of(message) + "\n");
  }
}
