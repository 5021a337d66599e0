package org.mfclint.check;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mfclint.config.Config;
import org.mfclint.config.ConfigFinder;
import org.mfclint.config.ConfigReader;
import org.mfclint.config.KeyList;
import org.mfclint.design.Design;
import org.mfclint.input.Input;
import org.mfclint.input.InputFile;
import org.mfclint.input.InputReader;
import org.mfclint.lint.Preset;
import org.mfclint.source.InputException;
import org.mfclint.source.NamedInputException;

/** One run over some inputs. The command line and the Maven plugin both go through it. */
public final class Checker {
  private final Catalogue catalogue;
  private final CheckOptions options;
  private final InputReader reader;
  private final ConfigFinder configs;
  private final Optional<Config> fixedConfig;
  private final Optional<Design> design;
  private final Set<Long> listedKeys = new HashSet<>();
  private final IdentityHashMap<Config, Linter> linters = new IdentityHashMap<>();

  /** Reads the files that the options name, since nothing can be checked without them. */
  public Checker(Catalogue catalogue, CheckOptions options) throws NamedInputException {
    this.catalogue = catalogue;
    this.options = options;
    this.reader = new InputReader(catalogue.ids(), options.environment());
    this.configs = new ConfigFinder(catalogue.ids());
    this.fixedConfig =
        options.config().isPresent()
            ? Optional.of(ConfigReader.read(options.config().get(), catalogue.ids()))
            : options.noConfig() ? Optional.of(Config.NONE) : Optional.empty();
    this.design =
        options.design().isPresent()
            ? Optional.of(readDesign(options.design().get()))
            : Optional.empty();
    for (Path list : options.keyLists()) {
      try {
        listedKeys.addAll(KeyList.read(list));
      } catch (InputException e) {
        throw new NamedInputException(list.toString(), e);
      }
    }
  }

  private Design readDesign(Path file) throws NamedInputException {
    return read(InputFile.named(file))
        .asDesign()
        .orElseThrow(
            () ->
                new NamedInputException(
                    file.toString(),
                    InputException.damaged(
                        "a dump, not a design; `mfclint convert` makes one of it")));
  }

  public InputReader reader() {
    return reader;
  }

  /** Reads an input that a command cannot do without. */
  public Input read(InputFile file) throws NamedInputException {
    try {
      return reader.read(file);
    } catch (InputException e) {
      throw new NamedInputException(file.name(), e);
    }
  }

  /** Whether the file lies in a folder and holds no card. */
  public boolean wouldSkip(InputFile file) {
    try {
      reader.read(file);
      return false;
    } catch (InputException e) {
      return file.isSkippedFor(e);
    }
  }

  /** The configuration, key lists and design that have been read so far. */
  public List<Path> settingsFiles() {
    List<Path> files = new ArrayList<>(options.keyLists());
    options.design().ifPresent(files::add);
    for (Config config : linters.keySet()) {
      files.add(config.file());
      files.addAll(config.keyLists());
    }
    return files;
  }

  /**
   * Lints a card that is about to be written, under the configuration and waivers of its file. The
   * forensic preset does not apply, since it lets a ruined sector pass.
   *
   * @param against the design that the card was made from, whose chip and waivers go with it
   */
  public Verdict lintForWriting(InputFile file, Input input, Optional<Design> against)
      throws NamedInputException {
    Config config = linterFor(file).config();
    Preset preset =
        config.preset().filter(given -> given != Preset.FORENSIC).orElse(Preset.PREFLIGHT);
    Linter linter = new Linter(catalogue, options.withPreset(preset), config, listedKeys);
    try {
      return linter.lint(
          input,
          new Linter.Surroundings(
              config.waiversFor(file.path()), List.of(), against, Optional.empty()));
    } catch (InputException e) {
      throw new NamedInputException(file.name(), e);
    }
  }

  public Linter linterFor(InputFile file) throws NamedInputException {
    Config config = fixedConfig.isPresent() ? fixedConfig.get() : configs.nearest(file.path());
    return linters.computeIfAbsent(
        config, found -> new Linter(catalogue, options, found, listedKeys));
  }

  /** Reads the configuration for these files, so that a bad one is refused before any output. */
  public Run prepare(List<InputFile> files) throws NamedInputException {
    List<Linter> byFile = new ArrayList<>(files.size());
    for (InputFile file : files) {
      byFile.add(linterFor(file));
    }
    return new Run(files, byFile, reader, design, options);
  }
}
