package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;
import static org.mfclint.lint.Level.WARNING;

import java.util.Optional;
import java.util.Set;
import org.mfclint.access.Condition;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.Sector;
import org.mfclint.content.ValueBlock;
import org.mfclint.design.Conformance;
import org.mfclint.lint.Fix;
import org.mfclint.lint.Message;
import org.mfclint.lint.Place;
import org.mfclint.lint.RuleContext;
import org.mfclint.text.Words;

public final class InvalidValueBlock extends BuiltInRule {
  public InvalidValueBlock() {
    super(
        "invalid-value-block",
        "A block that has to be a value is not a valid one",
        WARNING,
        ERROR,
        WARNING);
  }

  @Override
  public void check(RuleContext context) {
    Set<Integer> declared =
        context
            .fact(Conformance.class)
            .map(conformance -> conformance.design().valueBlocks())
            .orElse(Set.of());
    for (Sector sector : context.card().sectors()) {
      for (int block = Math.max(1, Geometry.firstBlock(sector.number()));
          block < Geometry.trailerBlock(sector.number());
          block++) {
        boolean decrementOnly =
            sector instanceof Sector.Valid valid
                && valid.bits().data(Geometry.groupOf(block)) == Condition.C001;
        check(context, block, decrementOnly, !declared.isEmpty() && declared.contains(block));
      }
    }
  }

  private static void check(
      RuleContext context, int block, boolean decrementOnly, boolean declared) {
    Bytes bytes = context.card().block(block);
    Optional<ValueBlock> salvaged = ValueBlock.salvage(bytes, block);
    if (salvaged.isEmpty()
        && !((decrementOnly || declared) && bytes.isKnown() && ValueBlock.parse(bytes).isEmpty())) {
      return;
    }
    context.report(
        Place.block(block),
        blocks -> {
          ValueBlock value = salvaged.orElse(new ValueBlock(0, block));
          String cause =
              salvaged.isPresent()
                  ? "its copies disagree"
                  : declared ? "the design declares a value" : "condition 001 is for values";
          return Message.of("no valid value in " + blocks)
              .withLabel(cause + (bytes.isAll(0) ? ", and zeros are not one" : ""))
              .withConsequence("the card refuses to increment, decrement or restore such a block")
              .withUndo(Advice.undoOfBlock(context, block))
              .withHelp(
                  "for the value "
                      + Words.number(value.value())
                      + ", write "
                      + value.encode().hex())
              .withFix(new Fix(block, 0, value.encode()));
        });
  }
}
