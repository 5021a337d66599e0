package org.mfclint.report;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.mfclint.check.FileResult;
import org.mfclint.check.Summary;
import org.mfclint.check.Verdict;
import org.mfclint.text.Printable;

/** The report for people. Refusals are left to standard error. */
final class TextReporter implements Reporter {
  private final Writer out;
  private final Palette palette;
  private final Diagnostics diagnostics;
  private final Optional<Layouts> layouts;

  TextReporter(Writer out, ReportSettings settings) {
    this.out = out;
    this.palette = settings.palette();
    this.diagnostics = new Diagnostics(settings.mask(), palette);
    this.layouts = settings.options().fleet() ? Optional.of(new Layouts()) : Optional.empty();
  }

  @Override
  public void add(FileResult result) throws IOException {
    String name = result.file().name();
    if (result instanceof FileResult.Checked checked) {
      Verdict verdict = checked.verdict();
      out.write(diagnostics.findings(name, verdict.input(), verdict.findings()));
      if (!verdict.unverified().isEmpty()) {
        out.write(
            palette.yellow("unverified")
                + ": "
                + Printable.of(name + ": " + String.join("; ", verdict.unverified()))
                + "\n");
      }
      if (layouts.isPresent()) {
        layouts.get().add(name, verdict.input().card());
      }
    } else if (result instanceof FileResult.Skipped skipped) {
      out.write(line(skipped, palette));
    }
  }

  static String line(FileResult.Skipped skipped, Palette palette) {
    return palette.dim("skipped: " + Printable.of(skipped.file().name() + ": " + skipped.reason()))
        + "\n";
  }

  @Override
  public void finish(Summary summary) throws IOException {
    if (layouts.isPresent()) {
      out.write(layouts.get().asText(palette));
    }
    out.write(palette.bold(summary.toString()) + "\n");
  }
}
