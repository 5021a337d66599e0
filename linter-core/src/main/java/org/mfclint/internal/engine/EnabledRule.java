package org.mfclint.internal.engine;

import org.jspecify.annotations.Nullable;
import org.mfclint.internal.analysis.ConditionalRule;
import org.mfclint.lint.Level;
import org.mfclint.lint.Rule;

/** A rule as it is configured. What is asked of it for every card is looked up once. */
final class EnabledRule {
  final Rule rule;
  final String id;
  final Level level;

  /** Its level for a state that a script passes through, which is no production profile. */
  final Level inPassing;

  final @Nullable ConditionalRule conditional;

  EnabledRule(Rule rule, Level level, Level inPassing) {
    this.rule = rule;
    this.id = rule.info().id();
    this.level = level;
    this.inPassing = inPassing;
    this.conditional = rule instanceof ConditionalRule builtIn ? builtIn : null;
  }
}
