package org.mfclint.cli.commands;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.mfclint.cli.terminal.Exit;
import org.mfclint.cli.terminal.ProgressBar;
import org.mfclint.internal.engine.Catalogue;
import org.mfclint.internal.engine.LintOptions;
import org.mfclint.internal.render.findings.ReportSettings;
import org.mfclint.internal.render.report.ReportFormat;
import org.mfclint.internal.run.CheckOptions;
import org.mfclint.internal.run.Checker;
import org.mfclint.internal.run.Run;
import org.mfclint.internal.run.baseline.Baseline;
import org.mfclint.internal.run.files.HostFile;
import org.mfclint.internal.run.files.InputFile;
import org.mfclint.internal.run.files.NamedInputException;
import org.mfclint.internal.run.request.CommandError;
import org.mfclint.internal.run.results.FailOn;
import org.mfclint.internal.run.results.FileResult;
import org.mfclint.internal.run.results.Reporter;
import org.mfclint.internal.run.results.Summary;
import org.mfclint.internal.text.FileFault;
import org.mfclint.internal.text.Words;
import org.mfclint.lint.Preset;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    header = "Lint dumps, designs, scripts and source code",
    description =
        "Exits with 0 if nothing is found at or above --fail-on, 1 if something is, and 2 if an"
            + " input cannot be read or no card is found.",
    footer = {
      "  mfclint check card.mfd",
      "  mfclint check --preset issuance --format sarif -o cards.sarif profiles/",
      "  mfclint check --preset forensic --fleet --format html -o report.html dumps/",
      "  mfclint check --design canteen.yaml dumps/",
      "  mfclint check --from factory --design canteen.yaml issue.apdu",
      "  mfclint check --code src/"
    })
final class CheckCommand extends ConfiguredCommand {
  private static final Set<ReportFormat> FOR_PEOPLE =
      Set.of(ReportFormat.TEXT, ReportFormat.SUMMARY);

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "Files, folders, or - for standard input.")
  List<String> paths = new ArrayList<>();

  @Heading("The report")
  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      completionCandidates = Completions.Reports.class,
      order = 30,
      description =
          "text (default), summary, json, sarif, junit, github, gitlab or html. The extension of"
              + " --output may tell it.")
  @Nullable String format;

  @Heading("Rules")
  @Option(
      names = "--preset",
      paramLabel = "PRESET",
      completionCandidates = Completions.Presets.class,
      order = 2,
      description =
          "preflight (default: about to be written), issuance (a production profile) or forensic"
              + " (the card exists).")
  @Nullable String preset;

  @Option(
      names = "--fail-on",
      paramLabel = "LEVEL",
      completionCandidates = Completions.Thresholds.class,
      order = 31,
      description = "error (default), warning, note or never.")
  String failOn = "error";

  @Option(
      names = "--disable",
      paramLabel = "RULE",
      completionCandidates = Completions.Rules.class,
      split = ",",
      order = 4,
      description = "Turn a rule off. May be repeated.")
  List<String> disabled = new ArrayList<>();

  @Option(
      names = "--keys",
      paramLabel = "FILE",
      order = 5,
      description = "A list of keys that are no secret. May be repeated.")
  List<String> keyLists = new ArrayList<>();

  @Heading("Comparing, and playing scripts")
  @Option(
      names = "--design",
      paramLabel = "FILE",
      order = 6,
      description = "Compare every dump, and the card that each script leaves, with this design.")
  List<String> designs = new ArrayList<>();

  @Option(
      names = "--fleet",
      order = 7,
      description = "Compare the dumps with each other: keys, UIDs and layouts.")
  boolean fleet;

  @Option(
      names = "--from",
      paramLabel = "CARD",
      order = 8,
      description =
          "The card that scripts start from: a dump, a design or factory. By default it is"
              + " unknown.")
  @Nullable String from;

  @Option(
      names = "--magic",
      paramLabel = "KIND",
      order = 9,
      description = "gen2 if scripts run on a magic card, which lets block 0 be written.")
  @Nullable String magic;

  @Heading("Inputs")
  @Option(names = "--code", order = 60, description = "Search the source code in folders too.")
  boolean code;

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      order = 33,
      description = "The heading of the HTML report.")
  String title = "";

  @Mixin BaselineOptions adoption = new BaselineOptions();
  @Mixin ZeroKeys zeroKeys = new ZeroKeys();

  @Override
  int run(Session session) throws IOException, CommandError, NamedInputException {
    ProgressBar progress = new ProgressBar(session.terminal(), System::nanoTime);
    ReportFormat reportFormat =
        choice(
            "--format", format == null ? impliedFormat() : format, List.of(ReportFormat.values()));
    FailOn threshold = choice("--fail-on", failOn, List.of(FailOn.values()));
    if (adoption.writeBaseline != null
        && session.output().isPresent()
        && session
            .output()
            .get()
            .absoluteName()
            .equals(session.path(adoption.writeBaseline).absoluteName())) {
      throw new CommandError("--output and --write-baseline name the same file; give each its own");
    }
    Catalogue catalogue = Catalogue.load();
    CheckOptions options = options(session, catalogue, reportFormat == ReportFormat.HTML);
    Optional<Baseline> recording = session.optionalPath(adoption.writeBaseline).map(Baseline::new);
    options
        .recording(recording)
        .baseline(session.optionalPath(adoption.baseline))
        .excluded(adoption.excludes)
        .quiet(Optional.of(threshold).filter(level -> adoption.quiet));
    Checker checker = new Checker(session.terminal().host(), catalogue, options);
    Run run = checker.prepare(inputs(session, checker));
    ReportSettings settings =
        new ReportSettings(
            catalogue,
            options,
            threshold,
            checker.withNamedCards(session.mask()),
            session.palette(),
            session.path("").absoluteName(),
            checker.cover(title));
    checker.warnings().forEach(session.terminal()::note);
    Summary summary =
        session.write(
            FOR_PEOPLE.contains(reportFormat),
            false,
            out -> report(run, reportFormat, settings, out, session, progress));
    requireSomethingChecked(summary);
    run.staleEntries().forEach(session.terminal()::note);
    if (summary.unverified() > 0 && !FOR_PEOPLE.contains(reportFormat)) {
      session
          .terminal()
          .note(
              Words.count(summary.unverified(), "card") + " not fully verified against the design");
    }
    if (recording.isPresent() && summary.unreadable() == 0) {
      try {
        recording.get().save();
      } catch (IOException e) {
        throw new CommandError(
            "cannot write " + adoption.writeBaseline + ": " + FileFault.describe(e), e);
      }
      session.terminal().note("wrote the baseline " + adoption.writeBaseline);
      return Exit.CLEAN;
    }
    return summary.unreadable() > 0
        ? Exit.TROUBLE
        : summary.violations(threshold) > 0 ? Exit.FINDINGS : Exit.CLEAN;
  }

  private void requireSomethingChecked(Summary summary) throws CommandError {
    if (summary.unreadable() > 0) {
      return;
    }
    if (summary.cards() == 0) {
      throw new CommandError(
          "no card dump or design"
              + (code ? ", and no trailer in source code," : "")
              + " found in "
              + Words.or(paths));
    }
    if (!designs.isEmpty() && summary.comparable() == 0) {
      throw new CommandError(
          "--design applies to dumps, and there is none in "
              + Words.or(paths)
              + "; `mfclint diff` compares two designs");
    }
    if (from != null && summary.scripts() == 0) {
      throw new CommandError("--from applies to scripts, and there is none in " + Words.or(paths));
    }
  }

  private String impliedFormat() {
    String extension =
        output == null
            ? ""
            : output.substring(output.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return switch (extension) {
      case "html", "htm" -> "html";
      case "json", "sarif" -> extension;
      case "xml" -> "junit";
      default -> "text";
    };
  }

  private CheckOptions options(Session session, Catalogue catalogue, boolean digests)
      throws CommandError {
    if (designs.size() > 1) {
      throw new CommandError("--design takes one design; run the check once for each");
    }
    Set<String> off = new HashSet<>();
    for (String rule : disabled) {
      off.add(choice("--disable", rule, catalogue.ids()));
    }
    List<HostFile> lists = new ArrayList<>();
    for (String list : keyLists) {
      lists.add(session.path(list));
    }
    List<String> selected = new ArrayList<>();
    for (String rule : adoption.selected) {
      selected.add(choice("--select", rule, catalogue.ids()));
    }
    if (!Collections.disjoint(off, selected)
        || (adoption.writeBaseline != null && !selected.isEmpty())) {
      throw new CommandError(
          "--select goes neither with --disable of the same rule nor with --write-baseline");
    }
    LintOptions lint =
        session.lintOptions().withDisabled(off).withSelected(selected, catalogue.ids());
    if (preset != null) {
      lint = lint.withPreset(choice("--preset", preset, List.of(Preset.values())));
    }
    boolean isGen2 =
        magic != null && choice("--magic", magic, List.of("gen1a", "gen2")).equals("gen2");
    return options(session, lint)
        .keyLists(lists)
        .design(session.optionalPath(designs.isEmpty() ? null : designs.get(0)))
        .from(session.optionalPath(from), isGen2)
        .realZeroKeys(zeroKeys.areReal)
        .fleet(fleet)
        .digests(digests);
  }

  private List<InputFile> inputs(Session session, Checker checker)
      throws IOException, CommandError, NamedInputException {
    List<InputFile> files = session.files(paths);
    if (code) {
      files.replaceAll(InputFile::asCode);
    }
    if (session.output().isPresent() && session.output().get().kind().isPresent()) {
      // The last run's report may lie in the folder, and is no input.
      files.removeIf(
          file -> file.file().isSameFile(session.output().get()) && checker.wouldSkip(file));
      session.protect(files, checker);
    }
    adoption.exclude(files, session.terminal());
    return files;
  }

  private static Summary report(
      Run run,
      ReportFormat format,
      ReportSettings settings,
      Writer out,
      Session session,
      ProgressBar progress)
      throws IOException {
    Reporter reporter = format.open(out, settings);
    boolean sharesScreen =
        session.output().isEmpty()
            && session.terminal().outIsTerminal()
            && format != ReportFormat.SUMMARY;
    Summary summary =
        run.check(
            result -> {
              if (sharesScreen || result instanceof FileResult.Refused) {
                progress.clear();
              }
              if (result instanceof FileResult.Refused refused) {
                out.flush();
                session.tellRefusal(result.file().name(), refused.refusal());
              }
              reporter.add(result);
              if (sharesScreen) {
                out.flush();
              }
            },
            progress);
    progress.clear();
    reporter.finish(summary);
    return summary;
  }
}
