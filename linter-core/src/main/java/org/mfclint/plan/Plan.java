package org.mfclint.plan;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.mfclint.card.Key;

/**
 * The writes that make a card into the target. There are none while there is an obstacle.
 *
 * @param notes what the plan leaves as it is
 */
public record Plan(List<Step> steps, List<String> obstacles, List<String> notes) {
  public boolean isPossible() {
    return obstacles.isEmpty();
  }

  public boolean holdsSecrets() {
    return keys().anyMatch(key -> !key.isWellKnown());
  }

  private Stream<Key> keys() {
    return steps.stream()
        .flatMap(step -> Stream.concat(Stream.of(step.key()), step.writtenKeys().stream()));
  }

  /** The environment variables that the steps' keys still have to come from. */
  public SortedSet<String> unsetVariables() {
    return keys()
        .filter(key -> !key.hasValue())
        .map(Key::variable)
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
