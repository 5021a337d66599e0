package org.mfclint.rules;

import static org.mfclint.lint.Level.ERROR;
import static org.mfclint.lint.Level.WARNING;

import java.util.Optional;
import java.util.Set;
import org.mfclint.access.Condition;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.Sector;
import org.mfclint.internal.analysis.SubjectContext;
import org.mfclint.internal.content.ValueBlock;
import org.mfclint.internal.text.Words;
import org.mfclint.lint.Edit;
import org.mfclint.lint.Message;
import org.mfclint.lint.Place;

public final class InvalidValueBlock extends BuiltInRule {
  /** For the service loader. */
  public InvalidValueBlock() {
    super(
        "invalid-value-block",
        "A block that should hold an amount does not hold a valid one",
        WARNING,
        ERROR,
        WARNING);
  }

  @Override
  void check(SubjectContext context) {
    Set<Integer> declared =
        context
            .conformance()
            .map(conformance -> conformance.design().valueBlocks())
            .orElse(Set.of());
    Card card = context.card();

    for (Sector sector : card.sectors()) {
      int trailer = Geometry.trailerBlock(sector.number());
      for (int block = Math.max(1, Geometry.firstBlock(sector.number()));
          block < trailer;
          block++) {
        boolean decrementOnly =
            sector instanceof Sector.Valid valid
                && valid.bits().data(Geometry.groupOf(block)) == Condition.C001;
        check(context, block, card.block(block), decrementOnly, declared.contains(block));
      }
    }
  }

  private static void check(
      SubjectContext context, int block, Bytes bytes, boolean decrementOnly, boolean declared) {
    Optional<ValueBlock> salvaged = ValueBlock.salvage(bytes, block);
    if (salvaged.isEmpty()
        && !((decrementOnly || declared) && bytes.isKnown() && ValueBlock.parse(bytes).isEmpty())) {
      return;
    }
    ValueBlock value = salvaged.orElse(new ValueBlock(0, block));
    context.report(
        Place.block(block),
        blocks -> {
          String whyValue =
              declared ? "the design declares a value" : "condition 001 is for values";
          String cause = salvaged.isPresent() ? "its copies disagree" : whyValue;
          return Message.of("no valid value in " + blocks)
              .withLabel(cause + (bytes.isAll(0) ? ", and zeros are not one" : ""))
              .withConsequence("the card refuses to increment, decrement or restore such a block")
              .withUndo(Advice.undoOfBlock(context, block))
              .withHelp(
                  "for the value "
                      + Words.number(value.value())
                      + ", write "
                      + value.encode().hex());
        },
        // Other data in the block would be lost.
        () ->
            Optional.of(new Edit(block, 0, value.encode(), Edit.Kind.GUESS))
                .filter(edit -> salvaged.isPresent() || bytes.isAll(0)));
  }
}
