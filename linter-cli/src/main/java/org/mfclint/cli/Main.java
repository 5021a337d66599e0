package org.mfclint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.ServiceConfigurationError;
import org.mfclint.internal.host.LocalHost;
import org.mfclint.internal.model.content.Redaction;
import org.mfclint.internal.text.FileFault;
import org.mfclint.internal.text.Resources;
import org.mfclint.internal.text.Words;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Parses the command line, runs the command, and turns every failure into a message. */
public final class Main {
  private Main() {}

  /** Runs one command, and exits with its code. */
  public static void main(String[] args) {
    System.exit(run(ownTerminal(), args));
  }

  static int run(Terminal terminal, String... args) {
    try {
      return execute(terminal, args);
    } catch (ParameterException e) {
      terminal.error(Redaction.of(String.valueOf(e.getMessage())));
      if (e instanceof CommandLine.UnmatchedArgumentException unmatched
          && !unmatched.getSuggestions().isEmpty()) {
        terminal.tell(
            "Did you mean "
                + Words.or(unmatched.getSuggestions().stream().limit(2).toList())
                + "?\n");
      }
      terminal.tell("Try `" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help`.\n");
    } catch (CommandError e) {
      terminal.error(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      // Whoever closed the pipe has read all that they want, and needs no message.
      if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
        terminal.error("cannot write the output: " + FileFault.describe(e));
      }
    } catch (OutOfMemoryError e) {
      terminal.error("out of memory; allow more with MFCLINT_JAVA_OPTS=-Xmx1g");
    } catch (RuntimeException | ServiceConfigurationError | LinkageError | StackOverflowError e) {
      terminal.error("mfclint or one of its rules failed: " + Redaction.of(e.toString()));
    }
    return Exit.TROUBLE;
  }

  private static int execute(Terminal terminal, String[] args) throws IOException, CommandError {
    CommandLine root = Commands.parserFor(args, terminal.width());
    CommandLine.ParseResult parsed = root.parseArgs(args);
    CommandLine.ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    CommandLine command = last.commandSpec().commandLine();
    if (parsed.isVersionHelpRequested()) {
      terminal.out().write(("mfclint " + Resources.version() + "\n").getBytes(UTF_8));
      return Exit.CLEAN;
    }
    if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      terminal.out().write(command.getUsageMessage(CommandLine.Help.Ansi.OFF).getBytes(UTF_8));
      return Exit.CLEAN;
    }
    if (!(command.getCommand() instanceof Subcommand subcommand)) {
      terminal.tell(root.getUsageMessage(CommandLine.Help.Ansi.OFF));
      return Exit.TROUBLE;
    }
    return subcommand.execute(terminal);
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
