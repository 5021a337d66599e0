package org.mfclint.rules;

import static org.mfclint.lint.Level.WARNING;

import org.mfclint.card.TrailerField;
import org.mfclint.check.UnusedWaivers;
import org.mfclint.config.Waiver;
import org.mfclint.lint.FactRule;
import org.mfclint.lint.Message;
import org.mfclint.lint.Place;
import org.mfclint.lint.RuleContext;

public final class UnusedWaiver extends BuiltInRule implements FactRule<UnusedWaivers> {
  public UnusedWaiver() {
    super(
        "unused-waiver",
        "A waiver covers an input but matches no finding",
        WARNING,
        WARNING,
        WARNING);
  }

  @Override
  public Class<UnusedWaivers> needs() {
    return UnusedWaivers.class;
  }

  @Override
  public void check(RuleContext context, UnusedWaivers unused) {
    for (Waiver waiver : unused.inDesign()) {
      report(context, place(waiver).writtenAt(waiver.at()), "the waiver for " + waiver.rule());
    }
    for (Waiver waiver : unused.inConfig()) {
      report(
          context,
          Place.card(),
          "the waiver for "
              + waiver.rule()
              + " at "
              + waiver.at().in(unused.configFile().toString()));
    }
  }

  private static Place place(Waiver waiver) {
    return waiver.sectors().stream()
        .findFirst()
        .map(sector -> Place.trailer(sector, TrailerField.ACCESS).affectingSector())
        .orElse(Place.card());
  }

  private static void report(RuleContext context, Place place, String which) {
    context.report(
        place,
        blocks ->
            Message.of(which + " matches no finding")
                .withConsequence("it would silently accept this mistake if someone made it later")
                .withHelp("remove it, or correct its rule, sectors or files"));
  }
}
