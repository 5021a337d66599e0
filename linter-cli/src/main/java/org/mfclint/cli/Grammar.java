package org.mfclint.cli;

import java.util.List;
import java.util.function.Consumer;

/** The commands with their arguments and help. All of it comes from picocli's annotations. */
interface Grammar {
  /** How many values an argument takes. */
  enum Kind {
    FLAG,
    ONE,
    MANY,
    /** Many, also between commas. */
    LIST
  }

  /**
   * An option, or a positional argument if it has no names.
   *
   * @param take puts one value into the command
   */
  record Argument(
      List<String> names, String label, Kind kind, boolean isRequired, Consumer<String> take) {}

  /** A new command, with the arguments that fill it. */
  record Syntax(Subcommand command, List<Argument> arguments) {}

  List<String> commands();

  Syntax syntaxOf(String command);

  /** A command's help, or the program's for the empty name. */
  String help(String command, int width);
}
