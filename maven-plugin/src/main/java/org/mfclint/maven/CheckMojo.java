package org.mfclint.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.PatternSyntaxException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.mfclint.access.Chip;
import org.mfclint.internal.engine.Catalogue;
import org.mfclint.internal.engine.LintOptions;
import org.mfclint.internal.host.LocalFile;
import org.mfclint.internal.host.LocalHost;
import org.mfclint.internal.model.content.KeyMask;
import org.mfclint.internal.read.FileKind;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.render.findings.ReportSettings;
import org.mfclint.internal.render.report.ReportFormat;
import org.mfclint.internal.run.CheckOptions;
import org.mfclint.internal.run.Checker;
import org.mfclint.internal.run.Run;
import org.mfclint.internal.run.baseline.Baseline;
import org.mfclint.internal.run.files.Folders;
import org.mfclint.internal.run.files.Host;
import org.mfclint.internal.run.files.HostFile;
import org.mfclint.internal.run.files.InputFile;
import org.mfclint.internal.run.files.NamedInputException;
import org.mfclint.internal.run.results.FailOn;
import org.mfclint.internal.run.results.Summary;
import org.mfclint.internal.text.FileFault;
import org.mfclint.internal.text.Glob;
import org.mfclint.internal.text.PathNames;
import org.mfclint.internal.text.Printable;
import org.mfclint.internal.text.Spelling;
import org.mfclint.internal.text.Words;
import org.mfclint.lint.Preset;

/** Lints MIFARE Classic card designs and dumps, and fails the build on errors. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VERIFY, threadSafe = true)
public final class CheckMojo extends AbstractMojo {
  /** Check nothing. */
  @Parameter(property = "mfclint.skip", defaultValue = "false")
  boolean skip;

  /** The folder that holds the designs and dumps. */
  @Parameter(property = "mfclint.directory", defaultValue = "${project.basedir}/src/main/cards")
  @Nullable File directory;

  /** Patterns of the files to check, relative to the folder. By default, all. */
  @Parameter(property = "mfclint.includes")
  List<String> includes = List.of();

  /** Patterns of the files to leave out, relative to the folder. */
  @Parameter(property = "mfclint.excludes")
  List<String> excludes = List.of();

  /** preflight, issuance or forensic. By default, that of .mfclint.yaml, or else issuance. */
  @Parameter(property = "mfclint.preset")
  @Nullable String preset;

  /**
   * nxp, clone or clone-data-only. By default, that of the design or .mfclint.yaml, or else nxp.
   */
  @Parameter(property = "mfclint.chip")
  @Nullable String chip;

  /** The least level that is a violation: error, warning, note or never. */
  @Parameter(property = "mfclint.failOn", defaultValue = "error")
  String failOn = "error";

  /** Whether a violation fails the build. An unreadable input fails it either way. */
  @Parameter(property = "mfclint.failOnViolation", defaultValue = "true")
  boolean failOnViolation;

  /** Whether finding no card fails the build. With a design, only dumps count. */
  @Parameter(property = "mfclint.failIfEmpty", defaultValue = "true")
  boolean failIfEmpty;

  /** A configuration file to use in place of the nearest .mfclint.yaml. */
  @Parameter(property = "mfclint.config")
  @Nullable File config;

  /** A design that every dump and script has to conform to. */
  @Parameter(property = "mfclint.design")
  @Nullable File design;

  /** The card that scripts start from: a dump, a design or factory. By default it is unknown. */
  @Parameter(property = "mfclint.from")
  @Nullable String from;

  /** A baseline, whose findings do not count. By default, that of .mfclint.yaml. */
  @Parameter(property = "mfclint.baseline")
  @Nullable File baseline;

  /** Record the present findings in this file, and pass. */
  @Parameter(property = "mfclint.writeBaseline")
  @Nullable File writeBaseline;

  /** The only rules to run. By default, all. */
  @Parameter(property = "mfclint.select")
  List<String> select = List.of();

  /** Report only what is at or above failOn. */
  @Parameter(property = "mfclint.quiet", defaultValue = "false")
  boolean quiet;

  /** Folders whose source code is searched for trailers and access bytes. */
  @Parameter(property = "mfclint.code")
  List<File> code = List.of();

  @Parameter(defaultValue = "${project.basedir}", readonly = true)
  @Nullable File baseDirectory;

  /**
   * The reports to write under target/mfclint: text, summary, json, sarif, junit, github, gitlab or
   * html.
   */
  @Parameter(property = "mfclint.reports", defaultValue = "json,sarif")
  List<String> reports = List.of();

  @Parameter(defaultValue = "${project.build.directory}/mfclint", readonly = true)
  @Nullable File reportDirectory;

  @Parameter(defaultValue = "${session.executionRootDirectory}", readonly = true)
  @Nullable File root;

  private final Host host = new LocalHost();

  @Override
  public void execute() throws MojoExecutionException, MojoFailureException {
    if (skip) {
      getLog().info("Skipping mfclint");
      return;
    }
    FailOn threshold = choice("failOn", failOn, FailOn.values());
    Set<ReportFormat> formats = EnumSet.noneOf(ReportFormat.class);
    for (String report : reports) {
      formats.add(choice("reports", report, ReportFormat.values()));
    }
    Catalogue catalogue = Catalogue.load();
    Optional<Baseline> recording =
        Optional.ofNullable(writeBaseline).map(CheckMojo::file).map(Baseline::new);
    CheckOptions options =
        options(catalogue, formats.contains(ReportFormat.HTML))
            .recording(recording)
            .quiet(Optional.of(threshold).filter(level -> quiet));

    BuildLog log = new BuildLog(getLog());
    try {
      Checker checker = new Checker(host, catalogue, options);
      Run run = checker.prepare(files());
      checker.warnings().forEach(warning -> getLog().warn(Printable.of(warning)));
      ReportSettings settings =
          new ReportSettings(
              catalogue,
              options,
              threshold,
              checker.withNamedCards(KeyMask.HIDE),
              Palette.PLAIN,
              file(root).absoluteName(),
              checker.cover(""));
      Summary summary = report(run, formats, settings, log);
      run.staleEntries().forEach(remark -> getLog().warn(Printable.of(remark)));
      judge(summary, recording.isPresent() ? FailOn.NEVER : threshold);
      if (recording.isPresent()) {
        recording.get().save();
      }
    } catch (NamedInputException e) {
      log.refusal(e.file(), e.refusal());
      throw new MojoFailureException("mfclint cannot read " + Printable.of(e.file()), e);
    } catch (IOException e) {
      throw new MojoExecutionException(
          "cannot write the reports in " + reportDirectory + ": " + FileFault.describe(e), e);
    }
  }

  private CheckOptions options(Catalogue catalogue, boolean digests) throws MojoExecutionException {
    List<String> selected = new ArrayList<>();
    for (String rule : select) {
      selected.add(choice("select", rule, catalogue.ids().toArray(new String[0])));
    }
    LintOptions lint =
        LintOptions.DEFAULTS
            .withDefaultPreset(Preset.ISSUANCE)
            .withSelected(selected, catalogue.ids());
    if (preset != null) {
      lint = lint.withPreset(choice("preset", preset, Preset.values()));
    }
    if (chip != null) {
      lint = lint.withChip(choice("chip", chip, Chip.values()));
    }
    return new CheckOptions(lint)
        .config(Optional.ofNullable(config).map(CheckMojo::file), false)
        .design(Optional.ofNullable(design).map(CheckMojo::file))
        .from(Optional.ofNullable(from).map(this::startingCard), false)
        .baseline(Optional.ofNullable(baseline).map(CheckMojo::file))
        .digests(digests);
  }

  private HostFile startingCard(String name) {
    Path beside = path(baseDirectory).resolve(name);
    return new LocalFile(
        name.equals("factory") && !Files.isRegularFile(beside) ? Path.of(name) : beside);
  }

  private List<InputFile> files() throws MojoExecutionException {
    List<InputFile> files = new ArrayList<>(cardFiles());
    for (File folder : code) {
      Folders.expand(host, file(folder)).stream()
          .filter(
              file ->
                  FileKind.of(file.name()) == FileKind.CODE || !file.file().is(HostFile.Kind.FILE))
          .map(InputFile::asCode)
          .forEach(files::add);
    }
    return files;
  }

  private List<InputFile> cardFiles() throws MojoExecutionException {
    HostFile folder = file(directory);
    if (folder.kind().isEmpty()) {
      return List.of();
    }
    List<Glob> wanted = globs("includes", includes);
    List<Glob> unwanted = globs("excludes", excludes);
    return Folders.expand(host, folder).stream()
        .filter(
            file ->
                wanted.isEmpty()
                    || file.file().is(HostFile.Kind.FOLDER)
                    || Glob.anyMatches(
                        wanted,
                        PathNames.relative(folder.absoluteName(), file.file().absoluteName())))
        .filter(
            file ->
                !Glob.anyMatches(
                    unwanted,
                    PathNames.relative(folder.absoluteName(), file.file().absoluteName())))
        .toList();
  }

  private Summary report(Run run, Set<ReportFormat> formats, ReportSettings settings, BuildLog log)
      throws IOException {
    try (ReportFiles files = new ReportFiles(path(reportDirectory))) {
      for (ReportFormat format : formats) {
        files.open(format, settings);
      }
      Summary summary =
          run.check(
              result -> {
                log.add(result);
                files.add(result);
              },
              (phase, done, total) -> {});
      files.finish(summary);
      return summary;
    }
  }

  private void judge(Summary summary, FailOn threshold) throws MojoFailureException {
    getLog().info(summary.toString());
    if (summary.unreadable() > 0) {
      throw new MojoFailureException("mfclint: " + summary.refusals() + "; see above");
    }
    if ((design == null ? summary.cards() : summary.comparable()) == 0 && failIfEmpty) {
      throw new MojoFailureException(
          "mfclint found no card dump "
              + (design == null ? "or design in " : "to compare with the design in ")
              + directory
              + "; set failIfEmpty to false if that is right");
    }
    if (summary.violations(threshold) > 0 && failOnViolation) {
      throw new MojoFailureException(
          "mfclint found "
              + Words.count(summary.violations(threshold), "violation")
              + "; see above");
    }
  }

  private static HostFile file(@Nullable File injected) {
    return new LocalFile(path(injected));
  }

  private static Path path(@Nullable File injected) {
    return Objects.requireNonNull(injected, "Maven sets each parameter that has a default")
        .toPath();
  }

  private static List<Glob> globs(String parameter, List<String> patterns)
      throws MojoExecutionException {
    try {
      return patterns.stream()
          .filter(Objects::nonNull)
          .map(pattern -> new Glob(pattern.strip()))
          .toList();
    } catch (PatternSyntaxException e) {
      throw new MojoExecutionException(parameter + " has a bad pattern: " + e.getDescription(), e);
    }
  }

  private static <T> T choice(String parameter, @Nullable String typed, T[] choices)
      throws MojoExecutionException {
    String text = Objects.requireNonNullElse(typed, "").strip();
    return Spelling.find(text, List.of(choices))
        .orElseThrow(
            () ->
                new MojoExecutionException(
                    parameter
                        + " does not take `"
                        + text
                        + "`; "
                        + Spelling.suggest(text, List.of(choices))));
  }
}
