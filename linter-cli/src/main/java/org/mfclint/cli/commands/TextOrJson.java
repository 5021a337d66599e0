package org.mfclint.cli.commands;

import static org.mfclint.internal.run.request.OptionValues.choice;

import java.util.List;
import org.mfclint.internal.run.request.CommandError;
import picocli.CommandLine.Option;

/** The format option of the commands that have only these two. */
final class TextOrJson {
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 10,
      description = "text (default) or json.")
  String typed = "text";

  boolean isJson() throws CommandError {
    return choice("--format", typed, List.of("text", "json")).equals("json");
  }
}
