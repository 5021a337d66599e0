package org.mfclint.check;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mfclint.config.Config;
import org.mfclint.config.Waiver;
import org.mfclint.design.Design;
import org.mfclint.fleet.Fleet;
import org.mfclint.input.Input;
import org.mfclint.input.InputFile;
import org.mfclint.input.InputReader;
import org.mfclint.source.InputException;
import org.mfclint.text.Sha256;

/** Inputs that are ready to be checked. Results are streamed, so none of them is kept. */
public final class Run {
  private final List<InputFile> files;
  private final List<Linter> linters;
  private final InputReader reader;
  private final Optional<Design> design;
  private final CheckOptions options;
  private final Map<Integer, List<Waiver>> unusedWaivers = new HashMap<>();
  private Optional<Fleet> fleet = Optional.empty();

  Run(
      List<InputFile> files,
      List<Linter> linters,
      InputReader reader,
      Optional<Design> design,
      CheckOptions options) {
    this.files = files;
    this.linters = linters;
    this.reader = reader;
    this.design = design;
    this.options = options;
  }

  /** Gives the sink each file's result, in order and on the calling thread. */
  public Summary check(OrderedWork.Sink<FileResult> sink, Progress progress) throws IOException {
    if (options.fleet()) {
      fleet = Optional.of(indexFleet(progress));
    }
    findUnusedWaivers(progress);
    Summary summary = new Summary();
    OrderedWork.run(
        files.size(),
        this::check,
        result -> {
          summary.add(result);
          sink.accept(result);
          progress.update("checking", summary.inputs(), files.size());
        });
    return summary;
  }

  private Fleet indexFleet(Progress progress) throws IOException {
    Fleet index = new Fleet(files.size(), file -> files.get(file).name());
    OrderedWork.run(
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
  private Optional<Input> readDump(int index) {
    try {
      return Optional.of(reader.read(files.get(index))).filter(Input.OfDump.class::isInstance);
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
          && !used.containsAll(config.waiversFor(files.get(index).path()))
          && check(index) instanceof FileResult.Checked checked) {
        for (Waiver waiver : config.waiversFor(files.get(index).path())) {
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
      digest = options.digests() ? Sha256.of(bytes) : "";
      Linter.Surroundings around =
          new Linter.Surroundings(
              linter.config().waiversFor(file.path()),
              unusedWaivers.getOrDefault(index, List.of()),
              design,
              fleet.map(all -> all.matchesOf(index)));
      return new FileResult.Checked(
          file, digest, linter.lint(reader.read(file.name(), bytes), around));
    } catch (InputException e) {
      return FileResult.notRead(file, digest, e);
    }
  }
}
