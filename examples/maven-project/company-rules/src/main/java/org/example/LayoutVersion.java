package org.example;

import org.mfclint.card.TrailerField;
import org.mfclint.lint.Level;
import org.mfclint.lint.Message;
import org.mfclint.lint.Place;
import org.mfclint.lint.Rule;
import org.mfclint.lint.RuleContext;
import org.mfclint.lint.RuleInfo;

/** Our readers take sector 1's user byte for the version of the card's layout. */
public final class LayoutVersion implements Rule {
  private static final int CURRENT = 0x02;

  @Override
  public RuleInfo info() {
    return new RuleInfo(
        "layout-version", "Sector 1's user byte is not 02", Level.WARNING, Level.ERROR, Level.NOTE);
  }

  @Override
  public void check(RuleContext context) {
    var userByte = TrailerField.USER_BYTE.in(context.card().sector(1).trailer());
    if (userByte.isKnown() && userByte.at(0) != CURRENT) {
      context.report(
          Place.trailer(1, TrailerField.USER_BYTE),
          blocks ->
              Message.of("the layout version is " + userByte.hex())
                  .withConsequence("our readers turn the card away")
                  .withHelp("use 02"));
    }
  }
}
