package org.mfclint.internal.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.mfclint.internal.analysis.fleet.Fleet;
import org.mfclint.internal.engine.Linter;
import org.mfclint.internal.engine.Repairs;
import org.mfclint.internal.engine.RunContext;
import org.mfclint.internal.engine.Verdict;
import org.mfclint.internal.model.Config;
import org.mfclint.internal.model.Design;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Subject;
import org.mfclint.internal.model.Waiver;
import org.mfclint.internal.read.InputReader;
import org.mfclint.internal.run.baseline.FindingFilter;
import org.mfclint.internal.run.files.Host;
import org.mfclint.internal.run.files.InputFile;
import org.mfclint.internal.run.results.FileResult;
import org.mfclint.internal.run.results.Progress;
import org.mfclint.internal.run.results.Summary;
import org.mfclint.internal.text.Sha256;
import org.mfclint.source.InputException;

/** Inputs that are ready to be checked. Results are streamed, so none of them is kept. */
public final class Run {
  private final Host host;
  private final List<InputFile> files;
  private final List<Linter> linters;
  private final InputReader reader;
  private final Optional<Design> design;
  private final CheckOptions options;
  private final FindingFilter sieve;
  private final Map<Integer, List<Waiver>> unusedWaivers = new HashMap<>();
  private Optional<Fleet> fleet = Optional.empty();

  Run(
      Host host,
      List<InputFile> files,
      List<Linter> linters,
      InputReader reader,
      Optional<Design> design,
      CheckOptions options,
      FindingFilter sieve) {
    this.sieve = sieve;
    this.host = host;
    this.files = files;
    this.linters = linters;
    this.reader = reader;
    this.design = design;
    this.options = options;
  }

  /** Gives the sink each file's result, in order and on the calling thread. */
  public Summary check(Host.Sink<FileResult> sink, Progress progress) throws IOException {
    if (options.isFleet()) {
      fleet = Optional.of(indexFleet(progress));
    }
    findUnusedWaivers(progress);
    Summary summary = new Summary();
    host.inOrder(
        files.size(),
        this::check,
        whole -> {
          FileResult result =
              whole instanceof FileResult.Checked checked
                  ? sieve.sift(checked, linters.get(summary.inputs()), summary)
                  : whole;
          summary.add(result);
          if (options.quiet.isEmpty() || result instanceof FileResult.Refused) {
            sink.accept(result);
          } else if (result instanceof FileResult.Checked checked) {
            sink.accept(
                checked.keeping(
                    checked.verdict().findings().stream()
                        .filter(finding -> options.quiet.get().includes(finding.level()))
                        .toList()));
          }
          progress.update("checking", summary.inputs(), files.size());
        });
    return summary;
  }

  /** Remarks on the baselines' entries that matched nothing, once the run has ended. */
  public List<String> staleEntries() {
    return sieve.staleEntries();
  }

  private Fleet indexFleet(Progress progress) throws IOException {
    Fleet index = new Fleet(files.size(), file -> files.get(file).name());
    host.inOrder(
        files.size(),
        this::readDump,
        dump -> {
          index.add(dump);
          progress.update("comparing", index.size(), files.size());
        });
    index.compareCopies(this::readDump);
    return index;
  }

  // A file that cannot be read is reported when its turn comes.
  private Optional<Subject> readDump(int index) {
    try {
      return Optional.of(files.get(index).read(reader).whole()).filter(Dump.class::isInstance);
    } catch (InputException e) {
      return Optional.empty();
    }
  }

  /**
   * A configuration's waiver is unused only if no card in the run needs it. That is settled first,
   * by checking cards until each waiver has matched, so that results can still be streamed.
   */
  private void findUnusedWaivers(Progress progress) {
    Set<Waiver> used = new HashSet<>();
    Map<Waiver, Integer> firstIdle = new LinkedHashMap<>();
    for (int index = 0; index < files.size(); index++) {
      Config config = linters.get(index).config();
      if (!config.waivers().isEmpty()
          && !used.containsAll(config.waivers())
          && !used.containsAll(files.get(index).waiversIn(config))
          && check(index) instanceof FileResult.Checked checked) {
        for (Waiver waiver : files.get(index).waiversIn(config)) {
          if (checked.verdict().idleWaivers().contains(waiver)) {
            firstIdle.putIfAbsent(waiver, index);
          } else if (checked.verdict().waived().stream()
              .anyMatch(waived -> waiver.matches(waived.finding()))) {
            used.add(waiver);
          }
        }
        progress.update("matching waivers", index, files.size());
      }
    }
    firstIdle.keySet().removeAll(used);
    firstIdle.forEach(
        (waiver, index) ->
            unusedWaivers.computeIfAbsent(index, unused -> new ArrayList<>()).add(waiver));
  }

  private FileResult check(int index) {
    InputFile file = files.get(index);
    Linter linter = linters.get(index);
    String digest = "";
    try {
      byte[] bytes = file.bytes();
      digest = options.digests ? Sha256.of(bytes) : "";
      RunContext around =
          new RunContext(
              file.waiversIn(linter.config()),
              unusedWaivers.getOrDefault(index, List.of()),
              design,
              fleet.map(all -> all.matchesOf(index)));
      Verdict verdict = linter.lint(file.read(reader, bytes, file.wanted()), around);
      OptionalInt card = fleet.isPresent() ? fleet.get().firstFileOf(index) : OptionalInt.empty();
      return new FileResult.Checked(
          file, digest, verdict, Repairs.fixableErrors(verdict), card, card.orElse(index) != index);
    } catch (InputException e) {
      return FileResult.notRead(file, digest, e);
    }
  }
}
