package org.mfclint.internal.engine;

import org.mfclint.internal.analysis.ConditionalRule;
import org.mfclint.internal.analysis.Need;
import org.mfclint.lint.Level;
import org.mfclint.lint.Rule;

/**
 * A rule as it is configured.
 *
 * @param inPassing its level for a state that a script passes through, which is no production
 *     profile
 */
record EnabledRule(Rule rule, Level level, Level inPassing) {
  Need need() {
    return rule instanceof ConditionalRule conditional ? conditional.need() : Need.NOTHING;
  }

  String id() {
    return rule.info().id();
  }
}
