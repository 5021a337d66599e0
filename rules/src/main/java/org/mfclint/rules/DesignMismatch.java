package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;

import org.mfclint.internal.analysis.Need;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.internal.model.Conformance;
import org.mfclint.lint.Message;

public final class DesignMismatch extends BuiltInRule {
  /** For the service loader. */
  public DesignMismatch() {
    super(
        "design-mismatch",
        "The card is not as its design says (with --design)",
        ERROR,
        ERROR,
        ERROR,
        Need.COMPARISON);
  }

  @Override
  void check(SubjectContext context) {
    for (Conformance.Departure departure : context.conformance().orElseThrow().departures()) {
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
