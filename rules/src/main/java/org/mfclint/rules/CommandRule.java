package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;
import static org.mfclint.lint.Level.WARNING;

import org.mfclint.internal.analysis.Need;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.internal.model.ScriptedCard;
import org.mfclint.lint.Message;
import org.mfclint.lint.Place;

/** A rule that reports one kind of fault that the replay of a script has found. */
abstract class CommandRule extends BuiltInRule {
  private final ScriptedCard.Fault.Kind kind;

  CommandRule(String id, String summary, ScriptedCard.Fault.Kind kind) {
    super(id, summary, ERROR, ERROR, WARNING, Need.SCRIPT);
    this.kind = kind;
  }

  @Override
  final void check(SubjectContext context) {
    for (ScriptedCard.Fault fault : ((ScriptedCard) context.subject()).faults()) {
      if (fault.kind() == kind) {
        context.report(
            (fault.block() < 0 ? Place.card() : Place.block(fault.block())).writtenAt(fault.at()),
            blocks ->
                Message.of(fault.what())
                    .withConsequence(fault.consequence())
                    .withHelp(fault.help()));
      }
    }
  }
}
