package org.mfclint.cli.table;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mfclint.cli.PicocliParser;
import org.mfclint.cli.commands.Commands;
import org.mfclint.internal.render.Palette;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Writes picocli's model as the class {@code WrittenGrammar}. The build runs this file from source,
 * before it compiles the module, so it uses none of the module's other classes.
 */
public final class GrammarWriter {
  private static final String SOURCE =
      """
      package org.mfclint.cli.commands;
      import java.util.List;
      import org.mfclint.cli.table.Grammar;
      public final class WrittenGrammar implements Grammar {
        @Override public List<Argument> argumentsOf(Object any) {
          %s
          throw new IllegalArgumentException();
        }
        @Override public String help(String name, int width) {
          %s
          throw new IllegalArgumentException(name);
        }
      }
      """;

  private GrammarWriter() {}

  /** Takes the folder for the source. */
  public static void main(String[] args) throws IOException {
    CommandLine top = new CommandLine(new Commands());
    StringBuilder arguments = new StringBuilder(arguments(top));
    StringBuilder helps = new StringBuilder(helps(""));
    top.getSubcommands()
        .forEach(
            (name, command) -> {
              arguments.append(arguments(command));
              helps.append(helps(name));
            });
    Files.writeString(
        Files.createDirectories(Path.of(args[0])).resolve("WrittenGrammar.java"),
        SOURCE.formatted(arguments, helps));
  }

  private static String helps(String name) {
    StringBuilder helps = new StringBuilder();
    for (int width : List.of(Palette.WIDEST, 80, Palette.NARROWEST)) {
      String help = new PicocliParser().help(name, new Palette(true, width));
      helps.append(
          "if (name.equals(%s) && width >= %s) return %s;\n"
              .formatted(quoted(name), width == Palette.NARROWEST ? 0 : width, quoted(help)));
    }
    return helps.toString();
  }

  private static String arguments(CommandLine line) {
    Class<?> type = line.getCommandSpec().userObject().getClass();
    return "if (any instanceof %s command) return List.of(%s);\n"
        .formatted(
            type.getName(),
            line.getCommandSpec().args().stream()
                .map(spec -> argument(spec, type))
                .collect(Collectors.joining(",\n")));
  }

  private static String argument(ArgSpec spec, Class<?> command) {
    Field field = (Field) spec.userObject();
    String mixin =
        Stream.<Class<?>>iterate(command, Objects::nonNull, Class::getSuperclass)
            .flatMap(type -> Stream.of(type.getDeclaredFields()))
            .filter(each -> each.getType() == field.getDeclaringClass())
            .map(each -> each.getName() + ".")
            .findFirst()
            .orElse("");
    String kind = "ONE";
    String take = " = value";
    if (spec.typeInfo().isBoolean()) {
      kind = "FLAG";
      take = " = Boolean.parseBoolean(value)";
    } else if (spec.isMultiValue()) {
      kind = spec.splitRegex().isEmpty() ? "MANY" : "LIST";
      take = ".add(value)";
    }
    Stream<String> names =
        spec instanceof OptionSpec option ? Stream.of(option.names()) : Stream.of();
    return "new Argument(List.of(%s), %s, Kind.%s, %s, value -> command.%s)"
        .formatted(
            names.map(GrammarWriter::quoted).collect(Collectors.joining(", ")),
            quoted(spec.paramLabel()),
            kind,
            spec.required(),
            mixin + field.getName() + take);
  }

  private static String quoted(String text) {
    return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
  }
}
