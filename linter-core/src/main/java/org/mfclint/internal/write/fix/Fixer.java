package org.mfclint.internal.write.fix;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.internal.engine.Repairs;
import org.mfclint.internal.engine.Verdict;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Subject;
import org.mfclint.lint.Edit;
import org.mfclint.lint.Finding;
import org.mfclint.lint.Level;
import org.mfclint.source.InputException;

/**
 * Edits a file step by step. Each step is read back, and counts only if the card is as intended.
 */
public final class Fixer {
  // Fixing one fault may bring another to light, as with a directory behind invalid access bits.
  private static final int MOST_ROUNDS = 6;

  /** Reads and lints the file's bytes. */
  @FunctionalInterface
  public interface Judge {
    /** The verdict on these bytes. */
    Verdict of(byte[] file) throws InputException;
  }

  private final Judge judge;
  private final List<FixedFile.Change> changes = new ArrayList<>();
  private byte[] file;
  private Verdict verdict;

  /** Starts from a dump or a design. */
  public Fixer(byte[] file, Judge judge) throws InputException {
    this.judge = judge;
    this.file = file.clone();
    this.verdict = judge.of(file);
  }

  /** The dump or design as it is by now. */
  public Subject subject() {
    return verdict.document().whole();
  }

  /** Makes edits that the user has asked for, all or none. */
  public void make(List<Edit> edits, String option) throws InputException {
    Map<Edit, List<String>> reasons = new LinkedHashMap<>();
    edits.forEach(edit -> reasons.put(edit, List.of(option)));
    make(reasons);
  }

  /** Fixes the findings of these rules, or else the errors. Waived findings are not among them. */
  public FixedFile fix(Set<String> only) {
    Predicate<Finding> selected =
        finding -> only.isEmpty() ? finding.level() == Level.ERROR : only.contains(finding.rule());
    Map<List<Object>, String> refusals = new HashMap<>();
    for (int round = 0, made = -1; round < MOST_ROUNDS && made < changes.size(); round++) {
      made = changes.size();
      for (List<Finding> group : Repairs.byPlace(verdict, selected)) {
        try {
          make(editsOf(group, made));
        } catch (InputException refusal) {
          group.forEach(
              finding ->
                  refusals.put(
                      List.of(finding.rule(), finding.blocks()),
                      refusal.problems().get(0).message()));
        }
      }
    }
    List<FixedFile.Left> left =
        verdict.findings().stream()
            .filter(selected)
            .map(
                finding ->
                    new FixedFile.Left(
                        finding,
                        refusals.getOrDefault(
                            List.of(finding.rule(), finding.blocks()),
                            "mfclint does not know the right bytes")))
            .toList();
    return new FixedFile(Bytes.of(file), verdict, List.copyOf(changes), left);
  }

  // A block that has changed in this round may have other findings now, and waits for the next.
  private Map<Edit, List<String>> editsOf(List<Finding> findings, int firstOfRound) {
    Map<Edit, List<String>> reasons = new LinkedHashMap<>();
    for (Finding finding : findings) {
      Edit edit = finding.edit().orElseThrow();
      boolean waits =
          Stream.concat(
                  changes.subList(firstOfRound, changes.size()).stream()
                      .map(FixedFile.Change::block),
                  reasons.keySet().stream().filter(other -> !other.equals(edit)).map(Edit::block))
              .anyMatch(block -> block == edit.block());
      if (!waits) {
        reasons.computeIfAbsent(edit, unused -> new ArrayList<>()).add(finding.rule());
      }
    }
    return reasons;
  }

  private void make(Map<Edit, List<String>> reasons) throws InputException {
    Card before = subject().card();
    Bytes wanted = Repairs.memoryAfter(before, reasons.keySet());
    if (wanted.equals(before.memory())) {
      return;
    }
    byte[] patched = Patch.apply(file, subject().rewriter().toHold(wanted));
    Verdict next = judge.of(patched);
    Card after = next.document().card();
    if (!after.memory().equals(wanted)) {
      throw Unreadable.damaged("the edit would change other bytes too, or not all of these");
    }
    Set<Integer> told = new HashSet<>();
    reasons.forEach(
        (edit, rules) -> {
          if (!before.block(edit.block()).equals(after.block(edit.block()))
              && told.add(edit.block())) {
            changes.add(
                new FixedFile.Change(
                    edit.block(), rules.stream().distinct().toList(), edit.kind(), before, after));
          }
        });
    file = patched;
    verdict = next;
  }
}
