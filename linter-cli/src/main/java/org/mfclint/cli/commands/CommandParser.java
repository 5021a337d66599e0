package org.mfclint.cli.commands;

import java.util.List;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.run.request.CommandError;

/** Reads picocli's annotations on a command. The native build has a parser of its own. */
public interface CommandParser {
  /**
   * Sets the command's fields. With {@code --help}, missing and surplus arguments do not matter.
   */
  void fill(Object command, List<String> words) throws CommandError;

  /** A command's help, or the program's for the empty name. */
  String help(String command, Palette palette);
}
