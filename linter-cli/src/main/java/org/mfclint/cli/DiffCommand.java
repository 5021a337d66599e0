package org.mfclint.cli;

import java.io.IOException;
import java.util.List;
import org.mfclint.internal.analysis.diff.Diff;
import org.mfclint.internal.model.Subject;
import org.mfclint.internal.render.card.DiffReport;
import org.mfclint.internal.run.Checker;
import org.mfclint.internal.run.InputFile;
import org.mfclint.internal.run.NamedInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "diff",
    header = "Say what changed between two cards, in terms of rights, keys, values and data",
    description =
        "Exits with 1 if the cards differ. What only one of them knows is no change, and is listed"
            + " apart.",
    footer = {
      "  mfclint diff monday.mfd friday.nfc",
      "  mfclint diff canteen.yaml card.eml --format json"
    })
final class DiffCommand extends ConfiguredCommand {
  @Parameters(
      index = "0",
      paramLabel = "OLD",
      description = "The earlier card: a dump or a design.")
  String before = "";

  @Parameters(index = "1", paramLabel = "NEW", description = "The later card.")
  String after = "";

  @Mixin TextOrJson format = new TextOrJson();

  @Override
  int run(Session session) throws IOException, CommandError, NamedInputException {
    boolean json = format.isJson();
    Checker checker = checker(session);
    InputFile oldFile = session.file(before);
    InputFile newFile = session.file(after);
    session.protect(List.of(oldFile, newFile), checker);
    Subject oldCard = checker.read(oldFile).whole();
    Diff diff =
        Diff.between(
            oldCard,
            checker.read(newFile).whole(),
            checker.linterFor(oldFile).chipFor(oldCard.asDesign()),
            session.mask());
    DiffReport report = new DiffReport(diff);
    if (json) {
      session.printJson(report::writeJson);
    } else {
      session.print(report.asText(session.palette()));
    }
    return diff.changes().isEmpty() ? Exit.CLEAN : Exit.FINDINGS;
  }
}
