package org.mfclint.rules;

import static org.mfclint.lint.Level.NOTE;

import org.mfclint.card.CardType;
import org.mfclint.format.Padding;
import org.mfclint.lint.FactRule;
import org.mfclint.lint.Message;
import org.mfclint.lint.Place;
import org.mfclint.lint.RuleContext;
import org.mfclint.text.Words;

public final class PaddedDump extends BuiltInRule implements FactRule<Padding> {
  public PaddedDump() {
    super(
        "padded-dump",
        "A smaller card was padded with zeros, which were ignored",
        NOTE,
        NOTE,
        NOTE);
  }

  @Override
  public Class<Padding> needs() {
    return Padding.class;
  }

  @Override
  public void check(RuleContext context, Padding padding) {
    CardType type = context.card().type();
    context.report(
        Place.card(),
        blocks ->
            Message.of(
                    "a "
                        + type.title()
                        + " padded with zeros to "
                        + Words.count(padding.fileBytes(), "byte")
                        + "; the padding was ignored")
                .withConsequence(
                    "written whole to a larger card, the zeros are invalid access bits in every"
                        + " further sector")
                .withUndo("irreversible, if so written: those sectors are destroyed")
                .withHelp(
                    "`mfclint convert` writes the card's own "
                        + Words.count(type.bytes(), "byte")));
  }
}
