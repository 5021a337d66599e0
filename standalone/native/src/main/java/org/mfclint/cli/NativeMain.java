package org.mfclint.cli;

import java.io.PrintStream;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.mfclint.cli.commands.Program;
import org.mfclint.cli.commands.WrittenGrammar;
import org.mfclint.cli.table.TableParser;
import org.mfclint.cli.terminal.Exit;
import org.mfclint.cli.terminal.Terminal;
import org.mfclint.linux.Descriptor;
import org.mfclint.linux.LinuxHost;

/** Starts the command line without a JVM. */
public final class NativeMain {
  private NativeMain() {}

  /** TeaVM decodes the arguments by the locale, so they are fetched again as bytes. */
  public static void main(String[] unused) {
    LinuxHost host = new LinuxHost();
    Map<String, String> environment = host.environment();
    String locale =
        Stream.of("LC_ALL", "LC_CTYPE", "LANG")
            .map(name -> environment.getOrDefault(name, ""))
            .filter(value -> !value.isEmpty())
            .findFirst()
            .orElse("C")
            .toUpperCase(Locale.ROOT);
    Terminal terminal =
        new Terminal(
            Descriptor.input(0),
            Descriptor.output(1),
            new PrintStream(Descriptor.output(2), true),
            host,
            LinuxHost.isTerminal(1),
            LinuxHost.isTerminal(2),
            !locale.endsWith("UTF-8") && !locale.endsWith("UTF8"));
    if (!environment.getOrDefault("MFCLINT_CLASSPATH", "").isEmpty()) {
      terminal.error(
          "MFCLINT_CLASSPATH names jars of rules, which only the build for the JVM can load");
      LinuxHost.exit(Exit.TROUBLE);
    }
    LinuxHost.exit(
        new Program(terminal, new TableParser(new WrittenGrammar())).run(LinuxHost.arguments()));
  }
}
