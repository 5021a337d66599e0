package org.mfclint.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mfclint.internal.model.content.Redaction;
import org.mfclint.internal.text.Spelling;

/**
 * Fills a command from its arguments. It accepts what picocli does, which cannot be compiled to C.
 */
final class ArgumentParser {
  private final Subcommand command;
  private final Map<String, Grammar.Argument> options = new LinkedHashMap<>();
  private final Deque<Grammar.Argument> positions = new ArrayDeque<>();
  private final Deque<String> words;
  private final List<String> faults = new ArrayList<>();
  private boolean hasValue;

  ArgumentParser(Grammar.Syntax syntax, List<String> words) {
    this.command = syntax.command();
    this.words = new ArrayDeque<>(words);
    for (Grammar.Argument argument : syntax.arguments()) {
      argument.names().forEach(name -> options.put(name, argument));
      if (argument.names().isEmpty()) {
        positions.add(argument);
      }
    }
  }

  /** The filled command. With {@code --help}, missing and surplus arguments do not matter. */
  Subcommand parse() throws CommandError {
    for (boolean onlyValues = false; !words.isEmpty(); ) {
      String word = words.removeFirst();
      if (!onlyValues && word.equals("--")) {
        onlyValues = true;
      } else if (!onlyValues && isOption(word)) {
        option(word);
      } else if (!onlyValues
          && word.matches("(?s)-[^\\d].*")
          && !(command instanceof DecodeCommand)) {
        // For decode, dashes stand for an unknown key, and a pasted command has options of its own.
        String name = word.split("=", -1)[0];
        faults.add(
            "unknown option "
                + Redaction.quote(name)
                + "; "
                + Spelling.suggest(name, options.keySet()));
      } else {
        positional(word);
      }
    }
    positions.stream()
        .skip(hasValue ? 1 : 0)
        .filter(Grammar.Argument::isRequired)
        .forEach(missing -> faults.add(missing.label() + " is missing"));
    if (!faults.isEmpty() && !command.help) {
      throw new CommandError(faults.get(0));
    }
    return command;
  }

  private boolean isOption(String word) {
    return options.containsKey(word.split("=", -1)[0])
        || (word.length() > 2 && options.containsKey(word.substring(0, 2)));
  }

  private void option(String word) throws CommandError {
    String whole = word.split("=", -1)[0];
    String name = options.containsKey(whole) ? whole : word.substring(0, 2);
    Grammar.Argument option = Objects.requireNonNull(options.get(name));
    String rest = word.substring(name.length());
    String value = rest.startsWith("=") ? rest.substring(1) : rest;
    if (option.kind() == Grammar.Kind.FLAG) {
      flag(option, name, rest);
      return;
    }
    if (rest.isEmpty()) {
      value = words.isEmpty() ? "--" : words.removeFirst();
    }
    if (value.equals("--") || isOption(value)) {
      throw new CommandError(name + " needs a value, " + option.label());
    }
    List.of(option.kind() == Grammar.Kind.LIST ? value.split(",", 0) : new String[] {value})
        .forEach(option.take());
  }

  private void flag(Grammar.Argument option, String name, String rest) throws CommandError {
    if (!rest.matches("(?is)|=(true|false)?|[^=].*")) {
      throw new CommandError(name + " takes no value");
    }
    option.take().accept(rest.startsWith("=") ? rest.substring(1) : "true");
    if (!rest.isEmpty() && !rest.startsWith("=")) {
      words.addFirst("-" + rest);
    }
  }

  private void positional(String word) {
    Grammar.Argument next = positions.peekFirst();
    if (next == null) {
      faults.add("one argument too many: " + Redaction.quote(word));
      return;
    }
    next.take().accept(word);
    hasValue = next.kind() != Grammar.Kind.ONE;
    if (!hasValue) {
      positions.removeFirst();
    }
  }
}
