package org.mfclint.internal.write.fix;

import java.util.List;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.internal.engine.Verdict;
import org.mfclint.lint.Edit;
import org.mfclint.lint.Finding;

/**
 * A file after all that could be fixed in it.
 *
 * @param verdict that of the new bytes
 * @param left the selected findings that could not be fixed
 */
public record FixedFile(Bytes bytes, Verdict verdict, List<Change> changes, List<Left> left) {
  /**
   * One block that changes.
   *
   * @param reasons the ids of the rules that it fixes, or the option that asked for it
   * @param before the card just before the change
   */
  public record Change(int block, List<String> reasons, Edit.Kind kind, Card before, Card after) {}

  /** A finding that has to be fixed by hand, and why. */
  public record Left(Finding finding, String reason) {}
}
