package org.mfclint.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.mfclint.internal.model.content.Redaction;
import org.mfclint.internal.text.FileFault;
import org.mfclint.internal.text.Resources;
import org.mfclint.internal.text.Spelling;

/** Parses the command line, runs the command, and turns every failure into a message. */
record Program(Terminal terminal, Grammar grammar) {
  /** Help comes in few widths, since the build writes each as text. */
  static final int HELP_STEP = 20;

  /** The exit code. */
  int run(List<String> words) {
    try {
      return execute(words);
    } catch (CommandError e) {
      terminal.error(String.valueOf(e.getMessage()));
    } catch (IOException e) {
      // Whoever closed the pipe has read all that they want, and needs no message.
      if (!String.valueOf(e.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
        terminal.error("cannot write the output: " + FileFault.describe(e));
      }
    } catch (OutOfMemoryError e) {
      terminal.error("out of memory; allow more with MFCLINT_JAVA_OPTS=-Xmx1g");
    } catch (RuntimeException | Error e) {
      terminal.error("mfclint or one of its rules failed: " + Redaction.of(e.toString()));
    }
    return Exit.TROUBLE;
  }

  private int execute(List<String> words) throws IOException, CommandError {
    String name = words.isEmpty() ? "" : words.get(0);
    if (Commands.named(name).isEmpty()) {
      return withoutCommand(words);
    }
    Subcommand command;
    try {
      command = new ArgumentParser(grammar.syntaxOf(name), words.subList(1, words.size())).parse();
    } catch (CommandError e) {
      return misused(String.valueOf(e.getMessage()), "mfclint " + name);
    }
    return command.help ? print(help(name)) : command.execute(terminal);
  }

  private int withoutCommand(List<String> words) throws IOException {
    if (words.contains("-V") || words.contains("--version")) {
      return print("mfclint " + Resources.version() + "\n");
    }
    if (words.contains("-h") || words.contains("--help")) {
      return print(
          help(words.stream().filter(grammar.commands()::contains).findFirst().orElse("")));
    }
    if (words.isEmpty()) {
      terminal.tell(help(""));
      return Exit.TROUBLE;
    }
    return misused(
        "unknown command "
            + Redaction.quote(words.get(0))
            + "; "
            + Spelling.suggest(words.get(0), grammar.commands()),
        "mfclint");
  }

  private String help(String command) {
    return grammar.help(command, terminal.width() / HELP_STEP * HELP_STEP);
  }

  private int print(String text) throws IOException {
    terminal.out().write(text.getBytes(UTF_8));
    return Exit.CLEAN;
  }

  private int misused(String message, String command) {
    terminal.error(message);
    terminal.tell("Try `" + command + " --help`.\n");
    return Exit.TROUBLE;
  }
}
