package org.mfclint.internal.analysis;

import org.mfclint.lint.Rule;

/** A rule that has nothing to judge in some subjects. A waiver for it is not unused there. */
public interface ConditionalRule extends Rule {
  /** Whether the rule has something to judge here. */
  boolean appliesTo(SubjectContext context);
}
