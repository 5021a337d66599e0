package org.mfclint.rules;

import org.mfclint.lint.Level;
import org.mfclint.lint.Rule;
import org.mfclint.lint.RuleInfo;

/** A rule with its metadata. */
abstract class BuiltInRule implements Rule {
  private final RuleInfo info;

  BuiltInRule(String id, String summary, Level preflight, Level issuance, Level forensic) {
    this.info = new RuleInfo(id, summary, preflight, issuance, forensic);
  }

  @Override
  public final RuleInfo info() {
    return info;
  }
}
