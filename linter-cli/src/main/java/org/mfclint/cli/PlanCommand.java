package org.mfclint.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.mfclint.card.Card;
import org.mfclint.internal.analysis.plan.Plan;
import org.mfclint.internal.analysis.plan.Planner;
import org.mfclint.internal.engine.Verdict;
import org.mfclint.internal.model.content.KeyMask;
import org.mfclint.internal.render.card.PlanReport;
import org.mfclint.internal.run.Checker;
import org.mfclint.internal.run.InputFile;
import org.mfclint.internal.run.NamedInputException;
import org.mfclint.internal.text.Words;
import org.mfclint.internal.write.ScriptWriter;
import org.mfclint.lint.Finding;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "plan",
    header = "Find the writes that turn a card into the target, in order",
    description =
        "Exits with 1 if there is no such order, and says why. The scripts hold keys: they go to a"
            + " file for its owner alone, and are refused while the target has a lint error.",
    footer = {
      "  mfclint plan canteen.yaml",
      "  mfclint plan new.mfd --from old.nfc --two-step",
      "  mfclint plan canteen.yaml --format proxmark --output issue.cmd"
    })
final class PlanCommand extends ConfiguredCommand {
  @Parameters(
      paramLabel = "TARGET",
      description = "What the card should become: a dump or a design.")
  String target = "";

  @Option(
      names = "--from",
      paramLabel = "CURRENT",
      order = 1,
      description = "What the card is now. By default, a factory card of the target's size.")
  @Nullable String from;

  @Option(
      names = "--two-step",
      order = 2,
      description =
          "Never change access bits and keys in one write, and say what to verify in between.")
  boolean twoStep;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      order = 3,
      description = "text (default), json, proxmark or apdu.")
  String format = "text";

  @Override
  int run(Session session) throws IOException, CommandError, NamedInputException {
    String chosen = choice("--format", format, List.of("text", "json", "proxmark", "apdu"));
    Checker checker = checker(session);
    InputFile targetFile = session.file(target);
    Verdict verdict =
        checker.lintForWriting(targetFile, checker.read(targetFile), Optional.empty());
    Card wanted = verdict.document().card();
    InputFile currentFile = from == null ? targetFile : session.file(from);
    Card current = from == null ? Card.factory(wanted.type()) : checker.read(currentFile).card();
    session.protect(List.of(targetFile, currentFile), checker);
    Plan plan = Planner.plan(current, wanted, verdict.chip(), twoStep);
    PlanReport report =
        new PlanReport(
            plan, targetFile.name(), verdict, session.mask(), session.mask().on(wanted, current));
    switch (chosen) {
      case "text" -> session.print(report.asText(session.palette()));
      case "json" -> session.printJson(report::writeJson);
      default -> {
        return script(
            chosen.equals("apdu") ? ScriptWriter.APDU : ScriptWriter.PROXMARK, report, session);
      }
    }
    return plan.isPossible() ? Exit.CLEAN : Exit.FINDINGS;
  }

  private static int script(ScriptWriter script, PlanReport report, Session session)
      throws IOException, CommandError, NamedInputException {
    Plan plan = report.plan();
    List<Finding> errors = report.target().errors();
    if (!errors.isEmpty() || !plan.isPossible()) {
      session
          .terminal()
          .tell(
              session
                  .errorDiagnostics()
                  .findings(report.targetFile(), report.target().document(), errors));
      plan.obstacles().forEach(obstacle -> session.terminal().tell("obstacle: " + obstacle + "\n"));
      session
          .terminal()
          .error(
              "no script was written, because "
                  + (plan.isPossible()
                      ? "the target has lint errors; fix or waive them"
                      : "the plan is impossible"));
      return Exit.FINDINGS;
    }
    if (!plan.unsetVariables().isEmpty()) {
      throw new CommandError("a script needs every key: set " + Words.and(plan.unsetVariables()));
    }
    if (session.output().isEmpty() && session.mask() == KeyMask.HIDE && plan.holdsSecrets()) {
      throw new CommandError(
          "the script holds secret keys; write it to a file with --output, or print it with"
              + " --show-keys");
    }
    session.write(false, true, out -> out.append(script.write(plan)));
    report.notes().forEach(session.terminal()::note);
    return Exit.CLEAN;
  }
}
