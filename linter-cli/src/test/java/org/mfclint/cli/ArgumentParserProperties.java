package org.mfclint.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import picocli.CommandLine;

/** Scripts were written against picocli's parsing, so whatever it accepts has to mean the same. */
class ArgumentParserProperties {
  private static final List<String> VALUES =
      List.of(
          "a.mfd",
          "b",
          "x,y",
          "-",
          "--",
          "-1",
          "",
          "a=b",
          "--nonsense",
          "-oout",
          "-qh",
          "true",
          "------------");

  @Property(seed = "60", tries = 1500)
  void whatPicocliAcceptsMeansTheSame(@ForAll Random random) {
    Grammar grammar = Main.grammar();
    String name =
        List.of("check", "decode", "convert", "diff", "fix", "encode").get(random.nextInt(6));
    Grammar.Syntax syntax = grammar.syntaxOf(name);
    List<String> options =
        syntax.arguments().stream().flatMap(argument -> argument.names().stream()).toList();
    List<String> words = new ArrayList<>();
    for (int count = random.nextInt(5); count > 0; count--) {
      String option = options.get(random.nextInt(options.size()));
      String value = VALUES.get(random.nextInt(random.nextBoolean() ? 3 : VALUES.size()));
      words.addAll(
          List.of(
                  List.of(value),
                  List.of(option),
                  List.of(option, value),
                  List.of(option + "=" + value))
              .get(random.nextInt(4)));
    }
    boolean wantsHelp;
    Subcommand expected = Commands.named(name).orElseThrow();
    try {
      wantsHelp =
          new CommandLine(expected)
              .setExpandAtFiles(false)
              .setOverwrittenOptionsAllowed(true)
              .setUnmatchedOptionsArePositionalParams(name.equals("decode"))
              .parseArgs(words.toArray(new String[0]))
              .isUsageHelpRequested();
    } catch (CommandLine.ParameterException refused) {
      return;
    }
    if (!wantsHelp) {
      try {
        assertThat(new ArgumentParser(syntax, words).parse())
            .as("%s %s", name, words)
            .usingRecursiveComparison()
            .isEqualTo(expected);
      } catch (CommandError refused) {
        throw new AssertionError(name + " " + words, refused);
      }
    }
  }
}
