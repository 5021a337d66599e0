package org.mfclint.internal.run.baseline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.engine.Linter;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.Subject;
import org.mfclint.internal.run.files.HostFile;
import org.mfclint.internal.run.request.NamedInputException;
import org.mfclint.internal.run.results.FileResult;
import org.mfclint.internal.run.results.Summary;
import org.mfclint.internal.run.results.Tally;
import org.mfclint.lint.Finding;
import org.mfclint.source.Location;

/** Takes out the findings that a run does not count: those in a baseline, and a base's repeats. */
public final class FindingFilter {
  private final Map<Linter, Baseline> baselines = new HashMap<>();
  private final Map<String, Baseline> byPath = new HashMap<>();
  private final Optional<Baseline> recording;
  private final Set<List<Object>> seenInDesigns = new HashSet<>();

  /** If a file is named, every finding is recorded for it, and no other baseline is used. */
  public FindingFilter(Optional<HostFile> recording) {
    this.recording = recording.map(Baseline::new);
  }

  /** Takes the findings in this baseline out of those of this linter. */
  public void useBaseline(Linter linter, Optional<HostFile> file) throws NamedInputException {
    if (file.isPresent() && recording.isEmpty()) {
      String path = file.get().absoluteName();
      if (!byPath.containsKey(path)) {
        byPath.put(path, Baseline.read(file.get()));
      }
      baselines.put(linter, byPath.get(path));
    }
  }

  /** Writes the recorded findings, and gives their file. */
  public Optional<HostFile> saveRecording() throws NamedInputException {
    return recording.isEmpty() ? Optional.empty() : Optional.of(recording.get().save());
  }

  /** The file with the findings that count. */
  public FileResult.Checked sift(FileResult.Checked whole, Linter linter, Summary summary) {
    recording.ifPresent(baseline -> baseline.add(whole));
    Baseline baseline = baselines.get(linter);
    List<Finding> fresh =
        baseline == null ? whole.verdict().findings() : baseline.fresh(whole, linter::isOn);
    summary.add(Tally.BASELINED, whole.verdict().findings().size() - fresh.size());
    return whole.keeping(
        whole.verdict().document().format() == Format.DESIGN && !whole.file().isStream()
            ? withoutRepeats(fresh, whole)
            : fresh);
  }

  // Two profiles may break one expectation of their base, each with a line of its own.
  private List<Finding> withoutRepeats(List<Finding> findings, FileResult.Checked design) {
    String path = design.file().file().absoluteName() + design.file().inside();
    Subject subject = design.verdict().document().whole();
    List<List<Object>> keys = new ArrayList<>();
    List<Finding> fresh = new ArrayList<>();
    for (Finding finding : findings) {
      Location cause =
          subject.source().locate(finding.place().markedBlock(), TrailerField.ACCESS.offset());
      List<Object> key =
          List.of(
              finding.location().in(path),
              finding.place().written().isPresent()
                  ? cause.in(path) + finding.message().consequence()
                  : "",
              finding.toString());
      keys.add(key);
      if (!seenInDesigns.contains(key)) {
        fresh.add(finding);
      }
    }
    seenInDesigns.addAll(keys);
    return fresh;
  }

  /** Remarks on the entries that matched nothing, once the run has ended. */
  public List<String> staleEntries() {
    return byPath.values().stream()
        .flatMap(baseline -> baseline.stale().stream())
        .sorted()
        .toList();
  }
}
