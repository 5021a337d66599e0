package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;

import org.mfclint.design.Conformance;
import org.mfclint.lint.FactRule;
import org.mfclint.lint.Message;
import org.mfclint.lint.RuleContext;

public final class DesignMismatch extends BuiltInRule implements FactRule<Conformance> {
  public DesignMismatch() {
    super(
        "design-mismatch", "With --design: the dump departs from the design", ERROR, ERROR, ERROR);
  }

  @Override
  public Class<Conformance> needs() {
    return Conformance.class;
  }

  @Override
  public void check(RuleContext context, Conformance conformance) {
    for (Conformance.Departure departure : conformance.departures()) {
      context.report(
          departure.place(),
          blocks ->
              Message.of(departure.what())
                  .withConsequence(
                      Advice.exists(context)
                          ? "the card was issued otherwise, or has been changed since"
                          : "what the design expects and proves does not hold for this card")
                  .withHelp(
                      departure.remedy()
                          + (departure.place().markedBlock() > 0
                              ? "; `mfclint plan DESIGN --from DUMP` says whether the card allows"
                                  + " it"
                              : "")));
    }
  }
}
