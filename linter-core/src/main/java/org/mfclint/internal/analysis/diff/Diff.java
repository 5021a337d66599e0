package org.mfclint.internal.analysis.diff;

import java.util.List;
import org.mfclint.access.Chip;
import org.mfclint.card.Card;
import org.mfclint.internal.content.HiddenKeyZeros;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Subject;
import org.mfclint.internal.secrets.KeyMask;

/**
 * The differences between two cards.
 *
 * @param uncompared what one card knows and the other does not, which is no change
 */
public record Diff(List<Change> changes, List<String> uncompared) {
  /** What changed from one card to the other, under the rights of this chip. */
  public static Diff between(Subject before, Subject after, Chip chip, KeyMask mask) {
    return new Differ(before, after, chip, mask).run();
  }

  /** The later dump, with the earlier one's bytes in its gaps, so that no change hides in them. */
  public static Subject remembering(Subject earlier, Subject later) {
    if (!(later instanceof Dump) || earlier.card().type() != later.card().type()) {
      return later;
    }
    return Dump.of(
        Card.dumped(
            later.card().type(),
            HiddenKeyZeros.asUnknown(later.card()).over(earlier.card().memory())));
  }
}
