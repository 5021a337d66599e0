package org.mfclint.internal.render.findings;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.run.results.FileResult;
import org.mfclint.internal.run.results.Reporter;
import org.mfclint.internal.run.results.Summary;
import org.mfclint.internal.text.Words;

/** Counts by rule, and in a fleet by access layout. It builds no message. */
public final class SummaryReporter implements Reporter {
  private final Writer out;
  private final ReportSettings settings;
  private final RuleCounts counts = new RuleCounts();
  private final Layouts layouts = new Layouts();

  /** Starts a report on this writer. */
  public SummaryReporter(Writer out, ReportSettings settings) {
    this.out = out;
    this.settings = settings;
  }

  @Override
  public void add(FileResult result) {
    if (result instanceof FileResult.Checked checked) {
      counts.add(checked);
      if (settings.isFleet() && !checked.isCopy() && checked.verdict().document().hasCard()) {
        layouts.add(result.file().name(), checked.verdict().document().card());
      }
    }
  }

  @Override
  public void finish(Summary summary) throws IOException {
    Palette palette = settings.palette();
    List<RuleCounts.Count> rows = counts.rows();
    if (!rows.isEmpty()) {
      out.write(palette.bold(" findings    cards  level    rule") + "\n");
      for (RuleCounts.Count row : rows) {
        out.write(
            Words.rightAligned(Words.number(row.findings), 9)
                + Words.rightAligned(Words.number(row.cards), 9));
        out.write("  " + palette.level(row.level, Words.padded(row.level, 9)) + row.rule + "\n");
      }
      out.write("\n");
    }
    out.write(layouts.asText(palette));
    out.write(palette.bold(palette.wrap(summary.toString(), 0)) + "\n");
  }
}
