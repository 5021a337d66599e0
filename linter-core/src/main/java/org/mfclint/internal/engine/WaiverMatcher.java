package org.mfclint.internal.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.mfclint.internal.model.Waiver;
import org.mfclint.lint.Finding;

/** Sorts one card's findings into those that stand and those that a waiver accepts. */
final class WaiverMatcher {
  private final List<Waiver> waivers = new ArrayList<>();
  private final List<Finding> open = new ArrayList<>();
  private final List<Verdict.Waived> waived = new ArrayList<>();

  WaiverMatcher(List<Waiver> inDesign, List<Waiver> inConfig) {
    waivers.addAll(inDesign);
    waivers.addAll(inConfig);
  }

  void sort(List<Finding> findings) {
    for (Finding finding : findings) {
      waivers.stream()
          .filter(waiver -> waiver.matches(finding))
          .findFirst()
          .ifPresentOrElse(
              waiver -> waived.add(new Verdict.Waived(finding, waiver)), () -> open.add(finding));
    }
  }

  /** Of two waivers that match one finding, neither is unused. */
  boolean hasUsed(Waiver waiver) {
    return waived.stream().anyMatch(accepted -> waiver.matches(accepted.finding()));
  }

  List<Finding> open() {
    return Collections.unmodifiableList(open);
  }

  List<Verdict.Waived> waived() {
    return Collections.unmodifiableList(waived);
  }

  boolean covers(String rule, int sector) {
    return waivers.stream().anyMatch(waiver -> waiver.covers(rule, sector));
  }
}
