package org.mfclint.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
import org.mfclint.check.Catalogue;
import org.mfclint.check.CheckOptions;
import org.mfclint.check.Checker;
import org.mfclint.check.FailOn;
import org.mfclint.check.Run;
import org.mfclint.check.Summary;
import org.mfclint.content.KeyMask;
import org.mfclint.input.Folders;
import org.mfclint.input.InputFile;
import org.mfclint.lint.Preset;
import org.mfclint.report.Palette;
import org.mfclint.report.ReportFormat;
import org.mfclint.report.ReportSettings;
import org.mfclint.source.FileFault;
import org.mfclint.source.Glob;
import org.mfclint.source.NamedInputException;
import org.mfclint.text.Printable;
import org.mfclint.text.Spelling;
import org.mfclint.text.Words;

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

  /** A design that every dump has to conform to. */
  @Parameter(property = "mfclint.design")
  @Nullable File design;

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
    CheckOptions options = options(formats.contains(ReportFormat.HTML));
    ReportSettings settings =
        new ReportSettings(catalogue, options, threshold, KeyMask.HIDE, Palette.PLAIN, path(root));
    BuildLog log = new BuildLog(getLog());
    try {
      Run run = new Checker(catalogue, options).prepare(files());
      judge(report(run, formats, settings, log), threshold);
    } catch (NamedInputException e) {
      log.refusal(e.file(), e.refusal());
      throw new MojoFailureException("mfclint cannot read " + Printable.of(e.file()), e);
    } catch (IOException e) {
      throw new MojoExecutionException(
          "cannot write the reports in " + reportDirectory + ": " + FileFault.describe(e), e);
    }
  }

  private CheckOptions options(boolean digests) throws MojoExecutionException {
    return new CheckOptions(
        preset == null ? Optional.empty() : Optional.of(choice("preset", preset, Preset.values())),
        Preset.ISSUANCE,
        chip == null ? Optional.empty() : Optional.of(choice("chip", chip, Chip.values())),
        Set.of(),
        Optional.ofNullable(config).map(File::toPath),
        false,
        List.of(),
        Optional.ofNullable(design).map(File::toPath),
        false,
        digests,
        System.getenv());
  }

  private List<InputFile> files() throws MojoExecutionException {
    Path folder = path(directory);
    if (!Files.exists(folder)) {
      return List.of();
    }
    List<Glob> wanted = globs("includes", includes);
    List<Glob> unwanted = globs("excludes", excludes);
    return Folders.expand(folder).stream()
        .filter(
            file ->
                wanted.isEmpty()
                    || Files.isDirectory(file.path())
                    || Glob.anyMatches(wanted, folder.relativize(file.path())))
        .filter(file -> !Glob.anyMatches(unwanted, folder.relativize(file.path())))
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
      throw new MojoFailureException(
          "mfclint cannot read " + Words.count(summary.unreadable(), "file") + "; see above");
    }
    if ((design == null ? summary.cards() : summary.dumps()) == 0 && failIfEmpty) {
      throw new MojoFailureException(
          "mfclint found no card dump "
              + (design == null ? "or design in " : "to hold against the design in ")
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
