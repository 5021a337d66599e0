package org.mfclint.cli.table;

import java.util.List;
import java.util.function.Consumer;

/** What picocli's annotations say, as the build has written it down. See {@link GrammarWriter}. */
public interface Grammar {
  /** How many values an argument takes. */
  enum Kind {
    FLAG,
    ONE,
    MANY,
    /** Many, also between commas. */
    LIST
  }

  /**
   * An option, whose longest name is the last, or a positional argument if it has no names.
   *
   * @param take puts one value into the command
   */
  record Argument(
      List<String> names, String label, Kind kind, boolean isRequired, Consumer<String> take) {}

  /** The arguments that fill this command. */
  List<Argument> argumentsOf(Object command);

  /**
   * A command's help in colour, or the program's for the empty name. It fits the width if it can.
   */
  String help(String command, int width);
}
