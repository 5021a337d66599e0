package org.mfclint.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.mfclint.access.Chip;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.input.Input;
import org.mfclint.lint.Explanation;
import org.mfclint.lint.Finding;
import org.mfclint.lint.Level;
import org.mfclint.lint.Place;
import org.mfclint.lint.Preset;
import org.mfclint.lint.Rule;
import org.mfclint.lint.RuleContext;
import org.mfclint.source.InputException;

/** One card as the rules see it, and the findings that they report on it. */
final class Inspection implements RuleContext {
  private final Input input;
  private final Chip chip;
  private final Preset preset;
  private final Set<Long> listedKeys;
  private final List<Object> facts = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();
  private String rule = "";
  private Level level = Level.NOTE;

  Inspection(Input input, Chip chip, Preset preset, Set<Long> listedKeys) {
    this.input = input;
    this.chip = chip;
    this.preset = preset;
    this.listedKeys = listedKeys;
  }

  void learn(Object fact) {
    facts.add(fact);
  }

  void run(Rule next, String id, Level at) throws InputException {
    rule = id;
    level = at;
    try {
      next.check(this);
    } catch (RuntimeException e) {
      // Its message may hold a key, so only its kind and origin are told.
      throw InputException.damaged(
          "the rule "
              + id
              + " failed with "
              + e.getClass().getSimpleName()
              + "; report it to the authors of "
              + next.getClass().getName());
    }
  }

  /** Hands over the findings since the last call. */
  List<Finding> takeFindings() {
    List<Finding> taken = List.copyOf(findings);
    findings.clear();
    return taken;
  }

  @Override
  public Card card() {
    return input.card();
  }

  @Override
  public Chip chip() {
    return chip;
  }

  @Override
  public Preset preset() {
    return preset;
  }

  @Override
  public boolean isPublic(Key key) {
    return key.isWellKnown()
        || (!listedKeys.isEmpty() && key.hasValue() && listedKeys.contains(key.value()));
  }

  @Override
  public void report(Place place, Explanation explanation) {
    Objects.checkIndex(Math.max(0, place.markedBlock()), card().type().blocks());
    findings.add(new Finding(rule, level, place, explanation, input.source()));
  }

  @Override
  public <T> Optional<T> fact(Class<T> kind) {
    for (Object fact : facts) {
      if (kind.isInstance(fact)) {
        return Optional.of(kind.cast(fact));
      }
    }
    return Optional.empty();
  }
}
