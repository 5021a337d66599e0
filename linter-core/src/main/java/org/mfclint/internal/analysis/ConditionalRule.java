package org.mfclint.internal.analysis;

import org.mfclint.lint.Rule;

/** A rule that has nothing to judge in some subjects. A waiver for it is not unused there. */
public interface ConditionalRule extends Rule {
  /** Whether the rule has something to judge here. */
  boolean appliesTo(SubjectContext context);

  /** Whether its findings count in a script even where the script has written nothing. */
  default boolean judgesWholeCard() {
    return false;
  }
}
