package org.mfclint.maven;

import org.apache.maven.plugin.logging.Log;
import org.mfclint.internal.render.FindingGroup;
import org.mfclint.internal.run.results.FileResult;
import org.mfclint.internal.text.Printable;
import org.mfclint.lint.Finding;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** Logs each finding once, at its own level, as file:line:column so that IDEs link it. */
record BuildLog(Log log) {

  void add(FileResult result) {
    String file = Printable.of(result.file().name());
    if (result instanceof FileResult.Checked checked) {
      FindingGroup.atOnePlace(checked.verdict().findings())
          .forEach(folded -> finding(file, folded));
      if (!checked.verdict().unverified().isEmpty()) {
        log.warn(file + ": unverified: " + String.join("; ", checked.verdict().unverified()));
      }
    } else if (result instanceof FileResult.Refused refused) {
      refusal(result.file().name(), refused.refusal());
    } else if (result instanceof FileResult.Skipped skipped) {
      log.info(file + ": skipped: " + Printable.of(skipped.reason()));
    }
  }

  void warn(String remark) {
    log.warn(Printable.of(remark));
  }

  void refusal(String file, InputException refusal) {
    refusal
        .problems()
        .forEach(problem -> log.error(Printable.of(problem.at().in(file) + ": " + problem.text())));
  }

  // One message for all of its lines, so that a parallel build cannot come between them.
  private void finding(String file, FindingGroup folded) {
    Finding first = folded.first();
    Location at = first.location().isInText() ? first.location() : Location.FIRST_LINE;
    String text =
        at.in(file)
            + ": ["
            + first.rule()
            + "] "
            + String.join(System.lineSeparator() + "    ", folded.lines());
    switch (first.level()) {
      case ERROR -> log.error(text);
      case WARNING -> log.warn(text);
      case NOTE -> log.info(text);
    }
  }
}
