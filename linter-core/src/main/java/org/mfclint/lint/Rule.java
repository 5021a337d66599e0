package org.mfclint.lint;

import org.mfclint.internal.text.Resources;

/**
 * One check of a card. Rules are found through {@link java.util.ServiceLoader}, and one instance
 * checks many cards on many threads at once.
 */
public interface Rule {
  /** The rule's id, summary and levels. */
  RuleInfo info();

  /** Reports what is wrong with the context's card. */
  void check(RuleContext context);

  /** The rule's page in Markdown: the resource {@code <id>.md} beside its class, or its summary. */
  default String page() {
    return Resources.find(getClass(), info().id() + ".md").orElse(info().summary() + "\n");
  }
}
