package org.mfclint.internal.analysis.plan;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mfclint.card.Key;
import org.mfclint.internal.model.Variables;

/**
 * The writes that make a card into the target. There are none while there is an obstacle.
 *
 * @param notes what the plan leaves as it is
 * @param leftOut the sectors that it was told not to plan
 */
public record Plan(
    List<Step> steps, List<String> obstacles, List<String> notes, Set<Integer> leftOut) {
  /** Whether nothing stands in the way. */
  public boolean isPossible() {
    return obstacles.isEmpty();
  }

  /** Whether a step uses or writes a key that is not well known. */
  public boolean holdsSecrets() {
    return keys().anyMatch(key -> !key.isWellKnown());
  }

  private Stream<Key> keys() {
    return steps.stream()
        .flatMap(
            step ->
                Stream.concat(
                    step.auth().stream().map(type -> step.key()), step.writtenKeys().stream()));
  }

  /** The environment variables that the steps' keys still have to come from. */
  public List<String> unsetVariables() {
    return Variables.unset(keys().toList());
  }
}
