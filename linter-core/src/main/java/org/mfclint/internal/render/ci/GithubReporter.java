package org.mfclint.internal.render.ci;

import java.io.IOException;
import java.io.Writer;
import org.mfclint.internal.render.FindingGroup;
import org.mfclint.internal.render.findings.ReportSettings;
import org.mfclint.internal.run.results.FileResult;
import org.mfclint.internal.run.results.Reporter;
import org.mfclint.internal.run.results.Summary;
import org.mfclint.internal.text.Printable;
import org.mfclint.lint.Finding;
import org.mfclint.lint.Level;
import org.mfclint.source.Location;
import org.mfclint.source.Problem;

/** Workflow commands, which GitHub Actions turns into annotations. */
public record GithubReporter(Writer out, ReportSettings settings) implements Reporter {

  @Override
  public void add(FileResult result) throws IOException {
    String path = settings.relativePath(result.file());
    if (result instanceof FileResult.Checked checked) {
      for (FindingGroup folded : FindingGroup.atOnePlace(checked.verdict().findings())) {
        Finding first = folded.first();
        String command = first.level() == Level.NOTE ? "notice" : first.level().toString();
        annotate(command, path, first.location(), first.rule(), String.join("\n", folded.lines()));
      }
    } else if (result instanceof FileResult.Refused refused) {
      for (Problem problem : refused.refusal().problems()) {
        annotate(
            "error",
            path,
            problem.at(),
            refused.isInvalidDesign() ? "invalid design" : "unreadable",
            Printable.of(problem.text()));
      }
    }
  }

  @Override
  public void finish(Summary summary) throws IOException {
    out.write(summary + "\n");
  }

  private void annotate(String command, String path, Location at, String title, String message)
      throws IOException {
    out.write(
        "::" + command + " file=" + property(at.path(path)) + ",line=" + Math.max(1, at.line()));
    out.write(
        (at.isInText() ? ",col=" + at.column() : "")
            + ",title="
            + property("mfclint " + title)
            + "::"
            + data(message)
            + "\n");
  }

  private static String data(String text) {
    return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
  }

  private static String property(String text) {
    return Printable.of(data(text).replace(":", "%3A").replace(",", "%2C"));
  }
}
