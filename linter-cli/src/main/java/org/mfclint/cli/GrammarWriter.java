package org.mfclint.cli;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mfclint.internal.render.Palette;
import picocli.CommandLine.Model.ArgSpec;

/** Writes picocli's model as Java source, for the native build, which has no reflection. */
public final class GrammarWriter {
  private static final String SOURCE =
      """
      package org.mfclint.cli;

      import java.util.List;

      final class WrittenGrammar implements Grammar {
        @Override
        public List<String> commands() {
          return List.of(%s);
        }

        @Override
        public Syntax syntaxOf(String name) {
          %s
          throw new IllegalArgumentException(name);
        }

        @Override
        public String help(String name, int width) {
          %s
          throw new IllegalArgumentException(name);
        }
      }
      """;

  private GrammarWriter() {}

  /** Takes the folder for the source. */
  public static void main(String[] args) throws IOException {
    Grammar grammar = new PicocliGrammar();
    StringBuilder helps = new StringBuilder();
    for (String name : Stream.concat(Stream.of(""), grammar.commands().stream()).toList()) {
      for (int width = Palette.NARROWEST; width <= Palette.WIDEST; width += Program.HELP_STEP) {
        helps.append(
            "if (name.equals("
                + quoted(name)
                + ") && width == "
                + width
                + ") return "
                + quoted(grammar.help(name, width))
                + ";\n");
      }
    }
    Path folder = Files.createDirectories(Path.of(args[0], "org/mfclint/cli"));
    Files.writeString(
        folder.resolve("WrittenGrammar.java"),
        SOURCE.formatted(
            quoted(grammar.commands()),
            grammar.commands().stream().map(GrammarWriter::syntax).collect(Collectors.joining()),
            helps));
  }

  private static String syntax(String name) {
    Subcommand command = Commands.named(name).orElseThrow();
    String type = command.getClass().getSimpleName();
    return "if (name.equals("
        + quoted(name)
        + ")) {\n"
        + type
        + " command = new "
        + type
        + "();\nreturn new Syntax(command, List.of("
        + PicocliGrammar.specsOf(command).stream()
            .map(spec -> argument(spec, command))
            .collect(Collectors.joining(",\n"))
        + "));\n}\n";
  }

  private static String argument(ArgSpec spec, Subcommand command) {
    Grammar.Argument argument = PicocliGrammar.argument(spec);
    Field field = (Field) spec.userObject();
    String mixin =
        Stream.<Class<?>>iterate(command.getClass(), Objects::nonNull, Class::getSuperclass)
            .flatMap(type -> Stream.of(type.getDeclaredFields()))
            .filter(each -> each.getType() == field.getDeclaringClass())
            .map(each -> each.getName() + ".")
            .findFirst()
            .orElse("");
    String take =
        switch (argument.kind()) {
          case FLAG -> " = Boolean.parseBoolean(value)";
          case ONE -> " = value";
          case MANY, LIST -> ".add(value)";
        };
    return "new Argument(List.of("
        + quoted(argument.names())
        + "), "
        + quoted(argument.label())
        + ", Kind."
        + argument.kind()
        + ", "
        + argument.isRequired()
        + ", value -> command."
        + mixin
        + field.getName()
        + take
        + ")";
  }

  private static String quoted(List<String> texts) {
    return texts.stream().map(GrammarWriter::quoted).collect(Collectors.joining(", "));
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}
