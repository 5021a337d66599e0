package org.mfclint.cli.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.mfclint.cli.PicocliParser;
import org.mfclint.cli.commands.CommandParser;
import org.mfclint.cli.commands.Commands;
import org.mfclint.cli.commands.Misuse;
import org.mfclint.cli.commands.WrittenGrammar;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.run.request.CommandError;
import picocli.CommandLine;

/** The small parser has to do as picocli does, on all commands, and to refuse in the same words. */
class ArgumentParserProperties {
  private static final CommandParser PICOCLI = new PicocliParser();
  private static final CommandParser TABLE = new TableParser(new WrittenGrammar());
  private static final List<String> ODD_WORDS =
      List.of(
          "-",
          "--",
          "-1",
          "-1.mfd",
          "",
          "a=b",
          ",",
          "@pom.xml",
          "--nonsense",
          "--nonsense=1",
          "-x",
          "-oout",
          "-qh",
          "-qx",
          "-hV",
          "-html",
          "-output",
          "-q1",
          "-q-fleet",
          "-qo",
          "null",
          "a,\"b,c\"",
          "true",
          "false",
          "check",
          "-.5",
          "\"q\"",
          "${HOME}",
          "------------");

  record Line(String command, List<String> words) {}

  private static Object commandNamed(String name) {
    return name.isEmpty() ? new Commands() : Commands.named(name).orElseThrow();
  }

  static List<String> names() {
    return Stream.concat(Stream.of(""), Commands.NAMES.stream()).toList();
  }

  @Provide
  Arbitrary<Line> lines() {
    return Arbitraries.of(names())
        .flatMap(name -> wordsFor(name).map(words -> new Line(name, words)));
  }

  // The program's own options are parsed without the other words.
  private static Arbitrary<List<String>> wordsFor(String name) {
    Arbitrary<String> options =
        Arbitraries.of(
            List.copyOf(
                new CommandLine(commandNamed(name)).getCommandSpec().optionsMap().keySet()));
    Arbitrary<String> values =
        Arbitraries.oneOf(Arbitraries.of("a.mfd", "b", "x,y"), Arbitraries.of(ODD_WORDS));
    Arbitrary<List<String>> pieces =
        Arbitraries.oneOf(
            values.map(List::of),
            options.map(List::of),
            Combinators.combine(options, values).as(List::of),
            Combinators.combine(options, values)
                .as((option, value) -> List.of(option + "=" + value)));
    return pieces
        .list()
        .ofMaxSize(5)
        .map(
            all ->
                all.stream()
                    .flatMap(List::stream)
                    .filter(word -> !name.isEmpty() || word.startsWith("-"))
                    .toList());
  }

  private static Object outcome(CommandParser parser, Line line) {
    Object command = commandNamed(line.command());
    try {
      parser.fill(command, line.words());
    } catch (CommandError refusal) {
      return refusal.getMessage();
    }
    return !line.command().isEmpty() && Misuse.isExcused(command) ? "help" : command;
  }

  @Property(seed = "60", tries = 6000)
  void bothParsersGiveOneOutcome(@ForAll("lines") Line line) {
    assertThat(outcome(TABLE, line))
        .usingRecursiveComparison()
        .withStrictTypeChecking()
        .isEqualTo(outcome(PICOCLI, line));
  }

  @Property(seed = "61")
  void theHelpIsPicoclis(
      @ForAll("commands") String name, @ForAll("widths") int width, @ForAll boolean coloured) {
    assertThat(TABLE.help(name, new Palette(coloured, width + 19)))
        .isEqualTo(PICOCLI.help(name, new Palette(coloured, width)));
  }

  @Provide
  Arbitrary<String> commands() {
    return Arbitraries.of(names());
  }

  @Provide
  Arbitrary<Integer> widths() {
    return Arbitraries.of(60, 80, 100);
  }
}
