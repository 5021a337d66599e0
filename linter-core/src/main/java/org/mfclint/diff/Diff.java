package org.mfclint.diff;

import java.util.List;
import org.mfclint.access.Chip;
import org.mfclint.content.KeyMask;
import org.mfclint.input.Input;

/**
 * The differences between two cards.
 *
 * @param uncompared what one card knows and the other does not, which is no change
 */
public record Diff(List<Change> changes, List<String> uncompared) {
  public static Diff between(Input before, Input after, Chip chip, KeyMask mask) {
    return new Differ(before, after, chip, mask).run();
  }
}
