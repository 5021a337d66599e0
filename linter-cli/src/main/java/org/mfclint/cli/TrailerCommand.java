package org.mfclint.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.mfclint.access.Chip;
import org.mfclint.card.Bytes;
import org.mfclint.check.Catalogue;
import org.mfclint.check.LoneTrailer;
import org.mfclint.lint.Level;
import org.mfclint.report.TrailerReport;
import org.mfclint.source.InputException;
import org.mfclint.source.NamedInputException;
import org.mfclint.text.Hex;
import org.mfclint.text.Words;
import picocli.CommandLine.Mixin;

/** A command that explains and lints one trailer. */
abstract class TrailerCommand extends Subcommand {
  @Mixin TextOrJson format = new TextOrJson();

  /** Prints the heading, in text only, and then the explanation. */
  final int explain(Session session, Bytes bytes, String heading)
      throws IOException, Refusal, NamedInputException {
    LoneTrailer trailer;
    try {
      trailer = LoneTrailer.lint(bytes, session.chip().orElse(Chip.NXP), Catalogue.load());
    } catch (InputException e) {
      throw new Refusal(e.getMessage(), e);
    }
    TrailerReport report =
        new TrailerReport(trailer.sector(), trailer.chip(), trailer.findings(), session.mask());
    if (format.isJson()) {
      session.printJson(report::writeJson);
    } else {
      session.print(heading + report.asText(session.palette()));
    }
    return trailer.findings().stream().anyMatch(finding -> finding.level() == Level.ERROR)
        ? Exit.FINDINGS
        : Exit.CLEAN;
  }

  /** Bytes that were typed as hex, if their number is one of these. No message repeats them. */
  static Bytes hex(String typed, String what, Integer... lengths) throws Refusal {
    Optional<String> digits = Hex.digitsOf(typed).filter(found -> found.indexOf('?') < 0);
    int count = digits.map(String::length).orElse(0);
    if (digits.isEmpty() || count % 2 != 0 || !List.of(lengths).contains(count / 2)) {
      throw new Refusal(
          what
              + (digits.isEmpty()
                  ? " is not hex in whole bytes"
                  : " has " + Words.count(count, "hex digit"))
              + "; give "
              + Words.or(List.of(lengths))
              + (lengths[0] == 1 ? " byte" : " bytes"));
    }
    return Bytes.ofDigits(digits.get());
  }
}
