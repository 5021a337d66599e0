package org.mfclint.cli.table;

import java.util.List;
import org.mfclint.cli.commands.CommandParser;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.run.request.CommandError;
import org.mfclint.internal.text.SourceText;

/** Takes picocli's place, which needs reflection and cannot be compiled to C. */
public record TableParser(Grammar grammar) implements CommandParser {
  @Override
  public void fill(Object command, List<String> words) throws CommandError {
    new ArgumentParser(command, grammar.argumentsOf(command), words).parse();
  }

  @Override
  public String help(String command, Palette palette) {
    String help = grammar.help(command, palette.width());
    return palette.coloured() ? help : SourceText.of(help).head(help.length());
  }
}
