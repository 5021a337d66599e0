package org.mfclint.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mfclint.card.Card;
import org.mfclint.internal.analysis.replay.StartingCard;
import org.mfclint.internal.engine.Catalogue;
import org.mfclint.internal.engine.LintOptions;
import org.mfclint.internal.engine.Linter;
import org.mfclint.internal.engine.RunContext;
import org.mfclint.internal.engine.Verdict;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Config;
import org.mfclint.internal.model.Design;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.content.KeyMask;
import org.mfclint.internal.model.content.SecretKeys;
import org.mfclint.internal.read.InputReader;
import org.mfclint.internal.read.config.KeyList;
import org.mfclint.internal.run.baseline.Baseline;
import org.mfclint.internal.run.baseline.FindingFilter;
import org.mfclint.internal.run.files.Host;
import org.mfclint.internal.run.files.HostFile;
import org.mfclint.internal.run.files.InputFile;
import org.mfclint.internal.run.files.NamedInputException;
import org.mfclint.internal.write.fix.Fixer;
import org.mfclint.lint.Preset;
import org.mfclint.source.InputException;

/** One run over some inputs. The command line and the Maven plugin both go through it. */
public final class Checker {
  private final Host host;
  private final Catalogue catalogue;
  private final CheckOptions options;
  private final LintOptions lintOptions;
  private final InputReader reader;
  private final ConfigFinder configs;
  private final Optional<Config> fixedConfig;
  private final Optional<Design> design;
  private final Optional<Card> start;
  private final IdentityHashMap<Config, Linter> linters = new IdentityHashMap<>();

  /** Reads the files that the options name, since nothing can be checked without them. */
  public Checker(Host host, Catalogue catalogue, CheckOptions options) throws NamedInputException {
    this.host = host;
    this.catalogue = catalogue;
    this.options = options;
    this.reader = new InputReader(catalogue.ids(), host.environment(), options.realZeroKeys);
    this.configs = new ConfigFinder(host, catalogue.ids());
    this.fixedConfig =
        options.config.isPresent()
            ? Optional.of(configs.read(options.config.get(), options.config.get().name()))
            : options.noConfig ? Optional.of(Config.NONE) : Optional.empty();
    this.design =
        options.design.isPresent()
            ? Optional.of(readDesign(options.design.get()))
            : Optional.empty();
    Set<Long> listedKeys = new HashSet<>();
    for (HostFile list : options.keyLists) {
      try {
        Set<Long> keys = configs.readKeys(list);
        if (keys.isEmpty()) {
          throw Unreadable.damaged(KeyList.EMPTY);
        }
        listedKeys.addAll(keys);
      } catch (InputException e) {
        throw new NamedInputException(list.name(), e);
      }
    }
    boolean isFactory = options.from.filter(Checker::namesFactory).isPresent();
    this.start =
        options.from.isEmpty() || isFactory
            ? Optional.empty()
            : Optional.of(read(InputFile.named(options.from.get())).card());
    this.lintOptions =
        options
            .lint
            .withListedKeys(listedKeys)
            .withStart(new StartingCard(start, isFactory, options.gen2));
  }

  /** Whether a path stands for a factory card. A file of that name wins. */
  public static boolean namesFactory(HostFile path) {
    return path.name().equals("factory") && !path.is(HostFile.Kind.FILE);
  }

  private Design readDesign(HostFile file) throws NamedInputException {
    return read(InputFile.named(file))
        .asDesign()
        .orElseThrow(
            () ->
                new NamedInputException(
                    file.name(),
                    Unreadable.damaged("a dump, not a design; `mfclint convert` makes one of it")));
  }

  /** The reader, which knows the rules' ids and the environment's keys. */
  public InputReader reader() {
    return reader;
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
      file.read(reader, file.bytes(), file.wanted());
      return false;
    } catch (InputException e) {
      return file.isSkippedFor(e);
    }
  }

  /**
   * The mask, which now also hides the keys of the design and of the card that scripts start from.
   */
  public KeyMask withNamedCards(KeyMask mask) {
    SecretKeys keys = new SecretKeys();
    design.ifPresent(given -> given.addKeysTo(keys));
    start.ifPresent(keys::addFrom);
    return design.isEmpty() && start.isEmpty() ? mask : mask.among(keys);
  }

  /** What was passed over in the settings that have been read so far. */
  public List<String> warnings() {
    return configs.warnings();
  }

  /** The cover for a report with this title, once the run is prepared. */
  public Cover cover(String title) {
    return new Cover(title, Cover.today(host), configs.keyLists());
  }

  /** The configurations, key lists and design that have been read so far. */
  public List<HostFile> settingsFiles() {
    List<HostFile> files = new ArrayList<>(configs.filesRead());
    options.design.ifPresent(files::add);
    options.from.ifPresent(files::add);
    options.baseline.ifPresent(files::add);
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
    try {
      return judge(file, against).of(document);
    } catch (InputException e) {
      throw new NamedInputException(file.name(), e);
    }
  }

  /** Reads and lints other bytes for a file, as a card that is about to be written. */
  public Fixer.Judge judgeOfBytes(InputFile file) throws NamedInputException {
    Judge judge = judge(file, Optional.empty());
    return bytes -> judge.of(file.read(reader, bytes, InputReader.Wanted.CARDS));
  }

  private interface Judge {
    Verdict of(Document document) throws InputException;
  }

  private Judge judge(InputFile file, Optional<Design> against) throws NamedInputException {
    Config config = linterFor(file).config();
    Preset preset =
        lintOptions
            .preset()
            .or(config::preset)
            .filter(given -> given != Preset.FORENSIC)
            .orElse(Preset.PREFLIGHT);
    Linter linter = new Linter(catalogue, lintOptions.withPreset(preset), config);
    RunContext outside =
        new RunContext(file.waiversIn(config), List.of(), against, Optional.empty());
    return document -> linter.lint(document, outside);
  }

  /** The linter with the configuration that applies to this file. */
  public Linter linterFor(InputFile file) throws NamedInputException {
    Config config = fixedConfig.isPresent() ? fixedConfig.get() : configs.nearest(file.file());
    return linters.computeIfAbsent(config, found -> new Linter(catalogue, lintOptions, found));
  }

  /** Reads the configuration for these files, so that a bad one is refused before any output. */
  public Run prepare(List<InputFile> inputs) throws NamedInputException {
    List<InputFile> files = new ArrayList<>(inputs.size());
    for (InputFile input : inputs) {
      files.addAll(input.opened());
    }
    List<Linter> byFile = new ArrayList<>(files.size());
    for (InputFile file : files) {
      byFile.add(linterFor(file));
    }
    return new Run(
        host,
        files,
        byFile,
        reader,
        design,
        options,
        new FindingFilter(baselines(), options.recording));
  }

  private Map<Linter, Baseline> baselines() throws NamedInputException {
    Map<String, Baseline> byPath = new HashMap<>();
    Map<Linter, Baseline> byLinter = new HashMap<>();
    for (Linter linter : linters.values()) {
      Optional<HostFile> file =
          options.baseline.isPresent() ? options.baseline : configs.baselineOf(linter.config());
      if (file.isPresent() && options.recording.isEmpty()) {
        if (!byPath.containsKey(file.get().absoluteName())) {
          byPath.put(file.get().absoluteName(), Baseline.read(file.get()));
        }
        byLinter.put(linter, byPath.get(file.get().absoluteName()));
      }
    }
    return byLinter;
  }
}
