package org.mfclint.internal.analysis;

import org.mfclint.internal.model.Design;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.ScriptedCard;

/**
 * What a rule needs before it has anything to judge. Without it, a waiver for the rule is not
 * unused.
 */
public enum Need {
  NOTHING,
  /** A dump or a design, and not the few blocks of a script. */
  WHOLE_CARD,
  PADDING,
  SCRIPT,
  DESIGN,
  /** A card that is compared with a design. */
  COMPARISON,
  FLEET,
  UNUSED_WAIVERS;

  /** Whether the rule has something to judge here. */
  public boolean isMetIn(SubjectContext context) {
    return switch (this) {
      case NOTHING -> true;
      case WHOLE_CARD -> context.subject() instanceof Dump || context.subject() instanceof Design;
      case PADDING -> context.subject() instanceof Dump dump && dump.padding().isPresent();
      case SCRIPT -> context.subject() instanceof ScriptedCard;
      case DESIGN -> context.design().isPresent();
      case COMPARISON -> context.conformance().isPresent();
      case FLEET -> context.fleet().isPresent();
      case UNUSED_WAIVERS -> context.unusedWaivers().isPresent();
    };
  }

  /** Whether the findings count in a script even where the script has written nothing. */
  public boolean judgesWholeCard() {
    return this == DESIGN || this == COMPARISON || this == UNUSED_WAIVERS;
  }
}
