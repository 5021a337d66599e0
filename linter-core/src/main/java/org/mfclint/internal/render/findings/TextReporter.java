package org.mfclint.internal.render.findings;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.mfclint.internal.engine.Verdict;
import org.mfclint.internal.render.Diagnostics;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.run.FileResult;
import org.mfclint.internal.run.Summary;
import org.mfclint.internal.text.Printable;

/** The report for people. Refusals are left to standard error. */
public final class TextReporter implements Reporter {
  private final Writer out;
  private final Palette palette;
  private final Diagnostics diagnostics;
  private final Optional<Layouts> layouts;

  /** Starts a report on this writer. */
  public TextReporter(Writer out, ReportSettings settings) {
    this.out = out;
    this.palette = settings.palette();
    this.diagnostics = new Diagnostics(settings.mask(), palette);
    this.layouts = settings.options().isFleet() ? Optional.of(new Layouts()) : Optional.empty();
  }

  @Override
  public void add(FileResult result) throws IOException {
    String name = result.file().name();
    if (result instanceof FileResult.Checked checked) {
      Verdict verdict = checked.verdict();
      out.write(diagnostics.findings(name, verdict.document(), verdict.findings()));
      if (!verdict.unverified().isEmpty()) {
        out.write(
            palette.yellow("unverified")
                + ": "
                + Printable.of(name + ": " + String.join("; ", verdict.unverified()))
                + "\n");
      }
      if (layouts.isPresent() && verdict.document().hasCard()) {
        layouts.get().add(name, verdict.document().card());
      }
    } else if (result instanceof FileResult.Skipped skipped) {
      out.write(Diagnostics.skipped(skipped, palette));
    }
  }

  @Override
  public void finish(Summary summary) throws IOException {
    if (layouts.isPresent()) {
      out.write(layouts.get().asText(palette));
    }
    out.write(palette.bold(palette.wrap(summary.toString(), 0)) + "\n");
  }
}
