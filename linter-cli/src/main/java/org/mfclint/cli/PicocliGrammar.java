package org.mfclint.cli;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Reads the grammar from the annotations. That takes a while, so only the named command is read.
 */
final class PicocliGrammar implements Grammar {

  @Override
  public List<String> commands() {
    return List.copyOf(new CommandLine(new Commands()).getSubcommands().keySet());
  }

  @Override
  public Syntax syntaxOf(String command) {
    Subcommand named = Commands.named(command).orElseThrow();
    return new Syntax(named, specsOf(named).stream().map(PicocliGrammar::argument).toList());
  }

  static List<ArgSpec> specsOf(Subcommand command) {
    return CommandSpec.forAnnotatedObject(command).args();
  }

  static Argument argument(ArgSpec spec) {
    Kind kind =
        spec.type() == boolean.class
            ? Kind.FLAG
            : !spec.isMultiValue() ? Kind.ONE : spec.splitRegex().isEmpty() ? Kind.MANY : Kind.LIST;
    return new Argument(
        spec instanceof OptionSpec option ? List.of(option.names()) : List.of(),
        spec.paramLabel(),
        kind,
        spec.required(),
        value -> {
          switch (kind) {
            case FLAG -> spec.setValue(Boolean.parseBoolean(value));
            case ONE -> spec.setValue(value);
            case MANY, LIST -> spec.<List<String>>getValue().add(value);
          }
        });
  }

  @Override
  public String help(String command, int width) {
    CommandLine root = new CommandLine(new Commands()).setUsageHelpWidth(width);
    return root.getSubcommands()
        .getOrDefault(command, root)
        .getUsageMessage(CommandLine.Help.Ansi.OFF);
  }
}
