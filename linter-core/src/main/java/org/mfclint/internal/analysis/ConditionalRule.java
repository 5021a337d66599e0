package org.mfclint.internal.analysis;

import org.mfclint.lint.Rule;

/** A rule that has nothing to judge in some subjects. */
public interface ConditionalRule extends Rule {
  /** What it cannot do without. */
  Need need();
}
