package org.mfclint.rules;

import org.mfclint.internal.analysis.ConditionalRule;
import org.mfclint.internal.analysis.Need;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.lint.Level;
import org.mfclint.lint.RuleContext;
import org.mfclint.lint.RuleInfo;

/** A rule that ships with mfclint, and so sees all that the engine knows of a subject. */
abstract class BuiltInRule implements ConditionalRule {
  private final RuleInfo info;
  private final Need need;

  BuiltInRule(String id, String summary, Level preflight, Level issuance, Level forensic) {
    this(id, summary, preflight, issuance, forensic, Need.NOTHING);
  }

  BuiltInRule(
      String id, String summary, Level preflight, Level issuance, Level forensic, Need need) {
    this.need = need;
    this.info = new RuleInfo(id, summary, preflight, issuance, forensic);
  }

  abstract void check(SubjectContext context);

  @Override
  public final void check(RuleContext context) {
    check((SubjectContext) context);
  }

  @Override
  public final Need need() {
    return need;
  }

  @Override
  public final RuleInfo info() {
    return info;
  }
}
