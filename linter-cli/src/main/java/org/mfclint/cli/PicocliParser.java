package org.mfclint.cli;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.mfclint.cli.commands.CommandParser;
import org.mfclint.cli.commands.Commands;
import org.mfclint.cli.commands.Heading;
import org.mfclint.cli.commands.Misuse;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.run.request.CommandError;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Lets picocli parse the arguments and lay out the help. */
public final class PicocliParser implements CommandParser {
  private static final int NARROWEST_OF_PICOCLI = 55;

  @Override
  public void fill(Object command, List<String> words) throws CommandError {
    CommandLine line =
        new CommandLine(command)
            .setExpandAtFiles(false)
            .setOverwrittenOptionsAllowed(true)
            .setUnmatchedOptionsArePositionalParams(true)
            .setUnmatchedArgumentsAllowed(true);
    Map<String, OptionSpec> options = line.getCommandSpec().optionsMap();
    Misuse.requireNoTypo(
        words,
        options.keySet(),
        name -> options.containsKey(name) && options.get(name).typeInfo().isBoolean());
    line.getCommandSpec().parser().collectErrors(true).splitQuotedStrings(true);
    ParseResult parsed = line.parseArgs(words.toArray(new String[0]));
    for (Exception error : parsed.errors()) {
      if (culprit(error) instanceof OptionSpec option) {
        throw Misuse.badValue(
            option.longestName(), option.typeInfo().isBoolean() ? "" : option.paramLabel());
      }
    }
    if (!Misuse.isExcused(command)) {
      requireRightArguments(command, parsed);
    }
  }

  // An unknown option comes first, since it is often why an argument is missing.
  private static void requireRightArguments(Object command, ParseResult parsed)
      throws CommandError {
    List<String> values = new ArrayList<>();
    parsed
        .matchedPositionalsSet()
        .forEach(positional -> values.addAll(positional.originalStringValues()));
    values.addAll(parsed.unmatched());
    parsed.originalArgs().stream()
        .dropWhile(word -> !word.equals("--"))
        .skip(1)
        .forEach(values::remove);
    for (String value : values) {
      if (Misuse.looksLikeOption(value, command)) {
        throw Misuse.unknownOption(value, parsed.commandSpec().optionsMap().keySet());
      }
    }
    if (!parsed.unmatched().isEmpty()) {
      throw Misuse.surplus(parsed.unmatched().get(0));
    }
    for (ArgSpec positional : parsed.commandSpec().positionalParameters()) {
      if (positional.required() && positional.originalStringValues().isEmpty()) {
        throw Misuse.missing(positional.paramLabel());
      }
    }
  }

  private static ArgSpec culprit(Exception error) {
    return error instanceof MissingParameterException missing
        ? missing.getMissing().get(0)
        : ((ParameterException) error).getArgSpec();
  }

  @Override
  public String help(String command, Palette palette) {
    CommandLine top = new CommandLine(new Commands());
    CommandLine line = top.getSubcommands().getOrDefault(command, top);
    line.setUsageHelpWidth(Math.max(NARROWEST_OF_PICOCLI, palette.width()));
    line.getHelpSectionMap()
        .put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, PicocliParser::optionsInGroups);
    return line.getUsageMessage(palette.coloured() ? Help.Ansi.ON : Help.Ansi.OFF)
        .replace("\r\n", "\n");
  }

  private static String optionsInGroups(Help help) {
    List<OptionSpec> options = new ArrayList<>(help.commandSpec().options());
    options.sort(Comparator.comparingInt(OptionSpec::order));
    StringBuilder text = new StringBuilder();
    for (OptionSpec option : options) {
      Heading heading = ((Field) option.userObject()).getAnnotation(Heading.class);
      if (heading != null) {
        text.append(help.createHeading("%n@|bold " + heading.value() + ":|@%n"));
      }
      text.append(help.optionListExcludingGroups(List.of(option)));
    }
    return text.toString();
  }
}
