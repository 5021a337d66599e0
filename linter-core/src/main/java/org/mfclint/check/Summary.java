package org.mfclint.check;

import java.util.StringJoiner;
import org.mfclint.input.Input;
import org.mfclint.lint.Finding;
import org.mfclint.lint.Level;
import org.mfclint.text.Words;

/** The counts of a run. */
public final class Summary {
  private final long[] findings = new long[Level.values().length];
  private int cards;
  private int dumps;
  private int unreadable;
  private int skipped;
  private int unverified;
  private long waived;

  public void add(FileResult result) {
    if (result instanceof FileResult.Checked checked) {
      Verdict verdict = checked.verdict();
      cards++;
      dumps += verdict.input() instanceof Input.OfDump ? 1 : 0;
      waived += verdict.waived().size();
      unverified += verdict.unverified().isEmpty() ? 0 : 1;
      for (Finding finding : verdict.findings()) {
        findings[finding.level().ordinal()]++;
      }
    } else if (result instanceof FileResult.Refused) {
      unreadable++;
    } else {
      skipped++;
    }
  }

  public int cards() {
    return cards;
  }

  /** The cards that are no designs. */
  public int dumps() {
    return dumps;
  }

  public int unreadable() {
    return unreadable;
  }

  public int skipped() {
    return skipped;
  }

  /** The cards that could not be held against the design in full. */
  public int unverified() {
    return unverified;
  }

  public long waived() {
    return waived;
  }

  int inputs() {
    return cards + unreadable + skipped;
  }

  public long count(Level level) {
    return findings[level.ordinal()];
  }

  /** The findings that fail the run. */
  public long violations(FailOn failOn) {
    long violations = 0;
    for (Level level : Level.values()) {
      violations += failOn.includes(level) ? count(level) : 0;
    }
    return violations;
  }

  /** Such as "2 cards checked: 1 error, 0 warnings, 16 notes, 1 waived". */
  @Override
  public String toString() {
    StringJoiner counts = new StringJoiner(", ");
    for (Level level : Level.values()) {
      counts.add(Words.count(count(level), level.toString()));
    }
    return Words.count(cards, "card")
        + " checked"
        + (cards == 0
            ? ""
            : ": " + (violations(FailOn.NOTE) == 0 ? "no findings" : counts.toString()))
        + (waived > 0 ? ", " + Words.number(waived) + " waived" : "")
        + (unverified > 0 ? "; " + Words.count(unverified, "card") + " not fully verified" : "")
        + (unreadable > 0 ? "; " + Words.count(unreadable, "file") + " unreadable" : "")
        + (skipped > 0 ? "; " + Words.count(skipped, "file") + " skipped" : "");
  }
}
