package org.mfclint.cli.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.mfclint.cli.commands.Misuse;
import org.mfclint.internal.run.request.CommandError;

/** Fills a command from its arguments. It accepts and refuses what picocli does. */
final class ArgumentParser {

  private final Object command;
  private final Map<String, Grammar.Argument> options = new HashMap<>();
  private final Deque<Grammar.Argument> positions = new ArrayDeque<>();
  private final Deque<String> words;
  private final List<CommandError> unknown = new ArrayList<>();
  private final List<CommandError> miscounted = new ArrayList<>();
  private boolean hasValue;

  ArgumentParser(Object command, List<Grammar.Argument> arguments, List<String> words) {
    this.command = command;
    this.words = new ArrayDeque<>(words);
    for (Grammar.Argument argument : arguments) {
      argument.names().forEach(name -> options.put(name, argument));
      if (argument.names().isEmpty()) {
        positions.add(argument);
      }
    }
  }

  void parse() throws CommandError {
    Misuse.requireNoTypo(
        List.copyOf(words),
        options.keySet(),
        name -> options.containsKey(name) && options.get(name).kind() == Grammar.Kind.FLAG);
    for (boolean onlyValues = false; !words.isEmpty(); ) {
      String word = words.removeFirst();
      if (!onlyValues && word.equals("--")) {
        onlyValues = true;
      } else if (!onlyValues && isOption(word)) {
        option(word);
      } else if (!onlyValues && Misuse.looksLikeOption(word, command)) {
        unknown.add(Misuse.unknownOption(word, options.keySet()));
      } else {
        positional(word);
      }
    }
    positions.stream()
        .skip(hasValue ? 1 : 0)
        .filter(Grammar.Argument::isRequired)
        .forEach(missing -> miscounted.add(Misuse.missing(missing.label())));
    List<CommandError> faults = unknown.isEmpty() ? miscounted : unknown;
    if (!faults.isEmpty() && !Misuse.isExcused(command)) {
      throw faults.get(0);
    }
  }

  private boolean isOption(String word) {
    return options.containsKey(word.split("=", -1)[0])
        || (word.length() > 2 && options.containsKey(word.substring(0, 2)));
  }

  private void option(String word) throws CommandError {
    String whole = word.split("=", -1)[0];
    String typed = options.containsKey(whole) ? whole : word.substring(0, 2);
    Grammar.Argument option = Objects.requireNonNull(options.get(typed));
    String name = option.names().get(option.names().size() - 1);
    String rest = word.substring(typed.length());
    if (option.kind() == Grammar.Kind.FLAG) {
      flag(option, name, rest);
      return;
    }
    String value = rest.startsWith("=") ? rest.substring(1) : rest;
    if (rest.isEmpty()) {
      value = words.isEmpty() ? "--" : words.removeFirst();
    }
    if (value.equals("--") || isOption(value)) {
      throw Misuse.badValue(name, option.label());
    }
    List.of(option.kind() == Grammar.Kind.LIST ? value.split(",", 0) : new String[] {value})
        .forEach(option.take());
  }

  private void flag(Grammar.Argument option, String name, String rest) throws CommandError {
    if (!rest.matches("(?is)|=(true|false|null)?|[^=].*")) {
      throw Misuse.badValue(name, "");
    }
    option.take().accept(rest.startsWith("=") ? rest.substring(1) : "true");

    if (!rest.isEmpty() && !rest.startsWith("=")) {
      words.addFirst("-" + rest);
    }
  }

  private void positional(String word) {
    Grammar.Argument next = positions.peekFirst();
    if (next == null) {
      miscounted.add(Misuse.surplus(word));
      return;
    }
    next.take().accept(word);
    hasValue = next.kind() != Grammar.Kind.ONE;
    if (!hasValue) {
      positions.removeFirst();
    }
  }
}
