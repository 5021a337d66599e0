package org.mfclint.maven;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.mfclint.internal.host.LocalFile;
import org.mfclint.internal.host.LocalHost;
import org.mfclint.internal.read.detect.FileKind;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.render.findings.ReportSettings;
import org.mfclint.internal.render.report.ReportFormat;
import org.mfclint.internal.run.CheckRun;
import org.mfclint.internal.run.FileLinter;
import org.mfclint.internal.run.files.Folders;
import org.mfclint.internal.run.files.Host;
import org.mfclint.internal.run.files.HostFile;
import org.mfclint.internal.run.files.InputFile;
import org.mfclint.internal.run.request.Caller;
import org.mfclint.internal.run.request.CheckOption;
import org.mfclint.internal.run.request.CheckRequest;
import org.mfclint.internal.run.request.CommandError;
import org.mfclint.internal.run.request.NamedInputException;
import org.mfclint.internal.run.request.OptionValues;
import org.mfclint.internal.run.request.TypedOptions;
import org.mfclint.internal.run.results.CheckOutcome;
import org.mfclint.internal.run.results.Summary;
import org.mfclint.internal.text.FileFault;
import org.mfclint.internal.text.Glob;
import org.mfclint.internal.text.PathNames;
import org.mfclint.internal.text.Printable;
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

  /**
   * Whether finding no card fails the build. With a design, only dumps and scripts count, and with
   * from only scripts.
   */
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
  @Nullable String writeBaseline;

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
    BuildLog log = new BuildLog(getLog());
    try (ReportFiles files = new ReportFiles(path(reportDirectory), log)) {
      Set<ReportFormat> formats = EnumSet.noneOf(ReportFormat.class);
      for (String report : given(reports)) {
        formats.add(OptionValues.choice("reports", report, List.of(ReportFormat.values())));
      }
      FileLinter linter = new FileLinter(request());
      CheckRun run = new CheckRun(linter, files(), log::warn);
      for (ReportFormat format : formats) {
        files.open(format, new ReportSettings(linter, run, Palette.PLAIN, file(root), ""));
      }
      judge(
          run.run(files, (phase, done, total) -> {}, String.valueOf(directory)),
          linter.request(),
          log);
    } catch (NamedInputException e) {
      log.refusal(e.file(), e.refusal());
      throw new MojoFailureException("mfclint cannot use " + Printable.of(e.file()), e);
    } catch (CommandError e) {
      throw new MojoExecutionException(Printable.of(String.valueOf(e.getMessage())), e);
    } catch (IOException e) {
      throw new MojoExecutionException(
          "cannot write the reports in " + reportDirectory + ": " + FileFault.describe(e), e);
    }
  }

  private CheckRequest request() throws CommandError {
    boolean fromFactory =
        "factory".equals(from) && !Files.isRegularFile(path(baseDirectory).resolve(from));
    return new CheckRequest(
        host,
        new Caller(CheckMojo::parameterFor, Preset.ISSUANCE, !failIfEmpty),
        new TypedOptions()
            .with(CheckOption.PRESET, preset)
            .with(CheckOption.CHIP, chip)
            .with(CheckOption.FAIL_ON, failOn)
            .with(CheckOption.SELECT, given(select))
            .with(CheckOption.QUIET, quiet)
            .with(CheckOption.CODE, !code.isEmpty())
            .with(CheckOption.CONFIG, config)
            .with(CheckOption.DESIGN, design)
            .with(CheckOption.FROM, fromFactory ? from : inProject(from))
            .with(CheckOption.BASELINE, baseline)
            .with(CheckOption.WRITE_BASELINE, inProject(writeBaseline)));
  }

  private static String parameterFor(CheckOption option) {
    return Pattern.compile("_(.)")
        .matcher(option.name().toLowerCase(Locale.ROOT))
        .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }

  // A File would lose the slash that shows a folder's name.
  private @Nullable String inProject(@Nullable String name) {
    return name == null || new File(name).isAbsolute()
        ? name
        : baseDirectory + File.separator + name;
  }

  // Maven gives null for an empty element.
  private static List<String> given(List<String> values) {
    return values.stream().map(value -> Objects.requireNonNullElse(value, "").strip()).toList();
  }

  private List<InputFile> files() throws CommandError {
    List<InputFile> files = new ArrayList<>(cardFiles());
    for (File folder : code) {
      Folders.expand(file(folder)).stream()
          .filter(
              file ->
                  FileKind.of(file.name()) == FileKind.CODE || !file.file().is(HostFile.Kind.FILE))
          .map(InputFile::asCode)
          .forEach(files::add);
    }
    return files;
  }

  private List<InputFile> cardFiles() throws CommandError {
    HostFile folder = file(directory);
    if (folder.kind().isEmpty()) {
      return List.of();
    }
    List<Glob> wanted = globs("includes", includes);
    List<Glob> unwanted = globs("excludes", excludes);
    return Folders.expand(folder).stream()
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

  private void judge(CheckOutcome outcome, CheckRequest request, BuildLog log)
      throws MojoFailureException {
    outcome.remarks().forEach(log::warn);
    Summary summary = outcome.summary();
    getLog().info(summary.toString());
    String failure =
        switch (outcome.result()) {
          case UNREADABLE -> ": " + summary.refusals() + "; see above";
          case NOTHING_CHECKED ->
              ": " + outcome.reason() + "; set failIfEmpty to false if that is right";
          case VIOLATIONS ->
              failOnViolation
                  ? " found "
                      + Words.count(summary.violations(request.failOn()), "violation")
                      + "; see above"
                  : "";
          case PASSED -> "";
        };
    if (!failure.isEmpty()) {
      throw new MojoFailureException("mfclint" + Printable.of(failure));
    }
  }

  private static HostFile file(@Nullable File injected) {
    return new LocalFile(path(injected));
  }

  private static Path path(@Nullable File injected) {
    return Objects.requireNonNull(injected, "Maven sets each parameter that has a default")
        .toPath();
  }

  private static List<Glob> globs(String parameter, List<String> patterns) throws CommandError {
    try {
      return patterns.stream()
          .filter(Objects::nonNull)
          .map(pattern -> new Glob(pattern.strip()))
          .toList();
    } catch (PatternSyntaxException e) {
      throw new CommandError(parameter + " has a bad pattern: " + e.getDescription(), e);
    }
  }
}
