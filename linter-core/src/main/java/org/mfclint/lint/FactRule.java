package org.mfclint.lint;

import org.mfclint.annotation.Internal;

/** A rule that applies only where some fact is at hand. Elsewhere its waivers are not unused. */
@Internal
public interface FactRule<T> extends Rule {
  Class<T> needs();

  void check(RuleContext context, T fact);

  @Override
  default void check(RuleContext context) {
    context.fact(needs()).ifPresent(fact -> check(context, fact));
  }
}
