package org.mfclint.internal.run;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.mfclint.card.Card;
import org.mfclint.internal.analysis.replay.StartingCard;
import org.mfclint.internal.engine.LintOptions;
import org.mfclint.internal.engine.Linter;
import org.mfclint.internal.engine.RunContext;
import org.mfclint.internal.engine.Verdict;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Config;
import org.mfclint.internal.model.Design;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.read.InputReader;
import org.mfclint.internal.read.detect.Intake;
import org.mfclint.internal.run.files.HostFile;
import org.mfclint.internal.run.files.InputFile;
import org.mfclint.internal.run.request.CheckOption;
import org.mfclint.internal.run.request.CheckRequest;
import org.mfclint.internal.run.request.NamedInputException;
import org.mfclint.internal.secrets.KeyMask;
import org.mfclint.internal.secrets.Secrets;
import org.mfclint.internal.write.fix.Fixer;
import org.mfclint.lint.Preset;
import org.mfclint.source.InputException;

/** Reads files, and finds the linter for each: the request's, under the file's configuration. */
public final class FileLinter {
  private final CheckRequest request;
  private final InputReader reader;
  private final ConfigFinder configs;
  private final Optional<Design> design;
  private final Optional<Card> start;
  private final LintOptions options;
  private final IdentityHashMap<Config, Linter> linters = new IdentityHashMap<>();

  /** Reads the files that the options name, since nothing can be checked without them. */
  public FileLinter(CheckRequest request) throws NamedInputException {
    this.request = request;
    this.reader =
        new InputReader(request.catalogue().ids(), request.host().environment())
            .with(
                request.has(CheckOption.REAL_ZERO_KEYS)
                    ? InputReader.ZeroKeys.REAL
                    : InputReader.ZeroKeys.MAY_BE_HIDDEN);
    this.configs = new ConfigFinder(request);
    this.design = readDesign();
    Set<Long> listedKeys = configs.readKeyLists(request.files(CheckOption.KEYS));
    Optional<HostFile> from = request.file(CheckOption.FROM);
    boolean isFactory = from.filter(FileLinter::namesFactory).isPresent();
    this.start =
        from.isEmpty() || isFactory
            ? Optional.empty()
            : Optional.of(read(InputFile.named(from.get())).card());
    this.options =
        request
            .lint()
            .withListedKeys(listedKeys)
            .withStart(new StartingCard(start, isFactory, request.isGen2()));
  }

  /** Whether a path stands for a factory card. A file of that name wins. */
  public static boolean namesFactory(HostFile path) {
    return path.name().equals("factory") && !path.is(HostFile.Kind.FILE);
  }

  private Optional<Design> readDesign() throws NamedInputException {
    Optional<HostFile> file = request.file(CheckOption.DESIGN);
    Optional<Design> found =
        file.isEmpty() ? Optional.empty() : read(InputFile.named(file.get())).asDesign();
    if (file.isPresent() && found.isEmpty()) {
      throw new NamedInputException(
          file.get().name(),
          Unreadable.damaged("a dump, not a design; `mfclint convert` makes one of it"));
    }
    return found;
  }

  /** What the user has asked for. */
  public CheckRequest request() {
    return request;
  }

  /** The reader, which knows the rules' ids and the environment's keys. */
  public InputReader reader() {
    return reader;
  }

  /** The settings that have been read so far. */
  public ConfigFinder configs() {
    return configs;
  }

  Optional<Design> design() {
    return design;
  }

  /** Reads an input that a command cannot do without. */
  public Document read(InputFile file) throws NamedInputException {
    try {
      return file.read(reader);
    } catch (InputException e) {
      throw new NamedInputException(file.name(), e);
    }
  }

  /** Whether the file lies in a folder and holds no card. */
  public boolean wouldSkip(InputFile file) {
    try {
      return file.check(reader, bytes -> {}) instanceof Intake.Skipped;
    } catch (InputException e) {
      return false;
    }
  }

  /**
   * The mask for a run on these files. It knows their keys, and those of the design and the
   * starting card.
   */
  public KeyMask maskFor(List<InputFile> files) {
    KeyMask mask =
        KeyMask.showing(request.has(CheckOption.SHOW_KEYS))
            .alsoHiding(design.map(Design::keys).orElse(List.of()))
            .alsoHiding(start.map(KeyMask::keysOf).orElse(List.of()));
    return files.size() > 1 ? mask.among(() -> secretsOf(files)) : mask;
  }

  private Secrets secretsOf(List<InputFile> files) {
    Secrets secrets = new Secrets();
    for (InputFile file : files) {
      try {
        if (file.check(reader, bytes -> {}) instanceof Intake.Read read) {
          read.document().keys().forEach(secrets::add);
        }
      } catch (InputException refusal) {
        // It is told when the file's turn comes.
      }
    }
    return secrets;
  }

  /** The files that the options name, and the configurations and key lists read so far. */
  public List<HostFile> settingsFiles() {
    List<HostFile> files = new ArrayList<>(configs.filesRead());
    Stream.of(CheckOption.DESIGN, CheckOption.FROM, CheckOption.BASELINE)
        .map(request::files)
        .forEach(files::addAll);
    return files;
  }

  /**
   * Lints a card that is about to be written, under the configuration and waivers of its file. The
   * forensic preset does not apply, since it lets a ruined sector pass.
   *
   * @param against the design that the card was made from, whose chip and waivers go with it
   */
  public Verdict lintForWriting(InputFile file, Document document, Optional<Design> against)
      throws NamedInputException {
    Linter linter = linterForWriting(file);
    try {
      return linter.lint(document, contextOf(file, linter, against));
    } catch (InputException e) {
      throw new NamedInputException(file.name(), e);
    }
  }

  /** Reads and lints other bytes for a file, as a card that is about to be written. */
  public Fixer.Judge judgeOfBytes(InputFile file) throws NamedInputException {
    Linter linter = linterForWriting(file);
    RunContext context = contextOf(file, linter, Optional.empty());
    return bytes -> linter.lint(file.read(reader, bytes), context);
  }

  private static RunContext contextOf(InputFile file, Linter linter, Optional<Design> against) {
    return new RunContext(file.waiversIn(linter.config()), List.of(), against, Optional.empty());
  }

  private Linter linterForWriting(InputFile file) throws NamedInputException {
    Config config = configs.configFor(file.file());
    Preset preset =
        options
            .preset()
            .or(config::preset)
            .filter(given -> given != Preset.FORENSIC)
            .orElse(Preset.PREFLIGHT);
    return new Linter(request.catalogue(), options.withPreset(preset), config);
  }

  /** The linter with the configuration that applies to this file. */
  public Linter linterFor(InputFile file) throws NamedInputException {
    return linters.computeIfAbsent(
        configs.configFor(file.file()), config -> new Linter(request.catalogue(), options, config));
  }
}
