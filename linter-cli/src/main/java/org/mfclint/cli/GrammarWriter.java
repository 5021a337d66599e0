package org.mfclint.cli;

import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.mfclint.internal.render.Palette;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Turns picocli's model into the class {@code WrittenGrammar}, as a step of the build. Reading the
 * annotations would take half of a run on a JVM, and the native build has no reflection.
 */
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

  /** Takes a folder for the source, and the folder of classes. */
  public static void main(String[] args) throws IOException {
    List<String> commands = List.copyOf(new CommandLine(new Commands()).getSubcommands().keySet());
    Path source = Files.createDirectories(Path.of(args[0])).resolve("WrittenGrammar.java");
    Files.writeString(
        source,
        SOURCE.formatted(
            quoted(commands),
            commands.stream().map(GrammarWriter::syntax).collect(Collectors.joining()),
            helps(commands)));
    String[] options = {
      "--release",
      "17",
      "-encoding",
      "UTF-8",
      "-proc:none",
      "-nowarn",
      "-cp",
      args[1] + File.pathSeparator + System.getProperty("java.class.path"),
      "-d",
      args[1],
      source.toString()
    };
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, options) != 0) {
      throw new IOException(source + " does not compile");
    }
  }

  private static String helps(List<String> commands) {
    StringBuilder helps = new StringBuilder();
    for (int width = Palette.NARROWEST; width <= Palette.WIDEST; width += Program.HELP_STEP) {
      CommandLine root = new CommandLine(new Commands()).setUsageHelpWidth(width);
      for (String name : Stream.concat(Stream.of(""), commands.stream()).toList()) {
        String help =
            root.getSubcommands()
                .getOrDefault(name, root)
                .getUsageMessage(CommandLine.Help.Ansi.OFF);
        helps.append(
            "if (name.equals(%s) && width == %s) return %s;\n"
                .formatted(quoted(name), width, quoted(help.replace("\r\n", "\n"))));
      }
    }
    return helps.toString();
  }

  private static String syntax(String name) {
    Subcommand command = Commands.named(name).orElseThrow();
    return "if (name.equals(%s)) {\nvar command = new %s();\nreturn new Syntax(command, List.of(%s));\n}\n"
        .formatted(
            quoted(name),
            command.getClass().getSimpleName(),
            CommandSpec.forAnnotatedObject(command).args().stream()
                .map(spec -> argument(spec, command))
                .collect(Collectors.joining(",\n")));
  }

  private static String argument(ArgSpec spec, Subcommand command) {
    Grammar.Kind kind =
        spec.type() == boolean.class
            ? Grammar.Kind.FLAG
            : !spec.isMultiValue()
                ? Grammar.Kind.ONE
                : spec.splitRegex().isEmpty() ? Grammar.Kind.MANY : Grammar.Kind.LIST;
    Field field = (Field) spec.userObject();
    String mixin =
        Stream.<Class<?>>iterate(command.getClass(), Objects::nonNull, Class::getSuperclass)
            .flatMap(type -> Stream.of(type.getDeclaredFields()))
            .filter(each -> each.getType() == field.getDeclaringClass())
            .map(each -> each.getName() + ".")
            .findFirst()
            .orElse("");
    String take =
        switch (kind) {
          case FLAG -> " = Boolean.parseBoolean(value)";
          case ONE -> " = value";
          case MANY, LIST -> ".add(value)";
        };
    return "new Argument(List.of(%s), %s, Kind.%s, %s, value -> command.%s)"
        .formatted(
            quoted(spec instanceof OptionSpec option ? List.of(option.names()) : List.of()),
            quoted(spec.paramLabel()),
            kind,
            spec.required(),
            mixin + field.getName() + take);
  }

  private static String quoted(List<String> texts) {
    return texts.stream().map(GrammarWriter::quoted).collect(Collectors.joining(", "));
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
  }
}
