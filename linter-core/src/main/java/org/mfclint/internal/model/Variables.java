package org.mfclint.internal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mfclint.card.Key;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.Words;

/** The environment variables that keys still have to come from. */
public final class Variables {
  private static final Pattern NUMBERED = Pattern.compile("(.*\\D)(0|[1-9]\\d?\\d?)(\\D*)");

  private Variables() {}

  /** The names in the order of their numbers, with each run as "KEY_A_0 to KEY_A_15". */
  public static List<String> unset(Collection<Key> keys) {
    Map<String, List<Integer>> numbersByShape = new TreeMap<>();
    for (Key key : keys) {
      if (!key.hasValue() && !key.variable().isEmpty()) {
        String name = Hex.withoutKey(key.variable());
        Matcher numbered = NUMBERED.matcher(name);
        List<Integer> numbers =
            numbersByShape.computeIfAbsent(
                numbered.matches() ? numbered.group(1) + "#" + numbered.group(3) : name,
                unused -> new ArrayList<>());
        numbers.add(numbered.matches() ? Integer.parseInt(numbered.group(2)) : 0);
      }
    }
    List<String> names = new ArrayList<>();
    numbersByShape.forEach(
        (shape, numbers) ->
            Words.runs(numbers, " ")
                .forEach(
                    run ->
                        names.add(
                            Stream.of(run.split(" ", -1))
                                .map(number -> shape.replace("#", number))
                                .collect(Collectors.joining(" to ")))));
    return names;
  }
}
