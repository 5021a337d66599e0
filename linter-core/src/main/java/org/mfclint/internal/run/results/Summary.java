package org.mfclint.internal.run.results;

import java.util.ArrayList;
import java.util.List;
import org.mfclint.internal.engine.Verdict;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.text.Words;
import org.mfclint.lint.Finding;
import org.mfclint.lint.Level;

/** The counts of a run. */
public final class Summary {
  private final long[] findings = new long[Level.values().length];
  private int cards;
  private int dumps;
  private int copies;
  private int scripts;
  private int programs;
  private int trailers;
  private int unreadable;
  private int skipped;
  private int invalid;
  private long baselined;
  private int unverified;
  private long waived;
  private long fixable;

  /** Counts one more file. */
  public void add(FileResult result) {
    if (result instanceof FileResult.Checked checked) {
      Verdict verdict = checked.verdict();
      cards++;
      copies += checked.isCopy() ? 1 : 0;
      fixable += checked.fixable();
      dumps += verdict.document().whole() instanceof Dump ? 1 : 0;
      scripts += verdict.document().format().isScript() ? 1 : 0;
      programs += verdict.document().hasCard() ? 0 : 1;
      trailers += verdict.document().hasCard() ? 0 : verdict.document().subjects().size();
      waived += verdict.waived().size();
      unverified += verdict.unverified().isEmpty() ? 0 : 1;
      for (Finding finding : verdict.findings()) {
        findings[finding.level().ordinal()]++;
      }
    } else if (result instanceof FileResult.Refused refused) {
      unreadable++;
      invalid += refused.isInvalidDesign() ? 1 : 0;
    } else {
      skipped++;
    }
  }

  /** The files that were checked. */
  public int cards() {
    return cards;
  }

  /** The dumps and designs. In a fleet, all files of one card count as one. */
  public int distinctCards() {
    return cards - scripts - programs - copies;
  }

  /** The dumps and scripts, which are what a design applies to. */
  public int comparable() {
    return dumps + scripts;
  }

  /** The errors that {@code fix} can fix. */
  public long fixable() {
    return fixable;
  }

  /** The scripts that were replayed. */
  public int scripts() {
    return scripts;
  }

  /** The trailers and access bytes that were found in source code. */
  public int trailers() {
    return trailers;
  }

  /** The files that should have held a card, and could not be read. */
  public int unreadable() {
    return unreadable;
  }

  /** The files in folders that plainly hold no card. */
  public int skipped() {
    return skipped;
  }

  /** The cards that could not be compared with the design in full. */
  public int unverified() {
    return unverified;
  }

  /** The findings that a waiver accepts. */
  public long waived() {
    return waived;
  }

  /** Such as "1 design invalid and 2 files unreadable". */
  public String refusals() {
    List<String> parts = new ArrayList<>();
    if (invalid > 0) {
      parts.add(Words.count(invalid, "design") + " invalid");
    }
    if (unreadable > invalid) {
      parts.add(Words.count(unreadable - invalid, "file") + " unreadable");
    }
    return Words.and(parts);
  }

  /** The findings that a baseline holds. */
  public long baselined() {
    return baselined;
  }

  /** Counts findings that a baseline holds. */
  public void addBaselined(int count) {
    baselined += count;
  }

  /** All files so far. */
  public int inputs() {
    return cards + unreadable + skipped;
  }

  /** The findings of this level that are not waived. */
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
    List<String> counts = new ArrayList<>();
    for (Level level : Level.values()) {
      counts.add(Words.count(count(level), level.toString()));
    }
    List<String> checked = new ArrayList<>();
    if (cards == 0 || cards > scripts + programs) {
      checked.add(
          Words.count(distinctCards(), "card")
              + (copies > 0 ? " in " + Words.count(distinctCards() + copies, "file") : ""));
    }
    if (scripts > 0) {
      checked.add(Words.count(scripts, "script"));
    }
    if (programs > 0) {
      checked.add(Words.count(trailers, "trailer") + " in " + Words.count(programs, "source file"));
    }
    String found = violations(FailOn.NOTE) == 0 ? "no findings" : String.join(", ", counts);
    return Words.and(checked)
        + " checked"
        + (cards == 0 ? "" : ": " + found)
        + (waived > 0 ? ", " + Words.number(waived) + " waived" : "")
        + (baselined > 0 ? ", " + Words.number(baselined) + " in the baseline" : "")
        + (unverified > 0 ? "; " + Words.count(unverified, "card") + " not fully verified" : "")
        + (unreadable > 0 ? "; " + refusals() : "")
        + (skipped > 0 ? "; " + Words.count(skipped, "file") + " skipped" : "")
        + (fixable > 0 ? "; `mfclint fix` can fix " + Words.number(fixable) : "");
  }
}
