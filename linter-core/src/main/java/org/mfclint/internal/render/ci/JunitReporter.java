package org.mfclint.internal.render.ci;

import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.mfclint.internal.engine.Verdict;
import org.mfclint.internal.render.FindingGroup;
import org.mfclint.internal.render.Templates;
import org.mfclint.internal.render.findings.ReportSettings;
import org.mfclint.internal.run.results.FileResult;
import org.mfclint.internal.run.results.Reporter;
import org.mfclint.internal.run.results.Summary;
import org.mfclint.internal.text.Printable;
import org.mfclint.lint.Finding;

/** JUnit XML: a suite for each file, and a case for each finding, which fails if the run does. */
public final class JunitReporter implements Reporter {
  /** A test case. Its outcome is the element that says how it ended, or empty if it passed. */
  private record Case(String name, String outcome, String message, String details) {
    Map<String, String> fields() {
      return Map.of("name", name, "outcome", outcome, "message", message, "details", details);
    }
  }

  private final ReportSettings settings;
  private final Writer out;
  private final Template suite = Templates.load(JunitReporter.class, "junit-suite.mustache");

  /** Starts a report on this writer. */
  public JunitReporter(Writer out, ReportSettings settings) throws IOException {
    this.settings = settings;
    this.out = out;
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"mfclint\">\n");
  }

  @Override
  public void add(FileResult result) throws IOException {
    String path = Printable.of(settings.relativePath(result.file()));
    List<Case> cases = cases(result, path);
    Templates.fill(
        suite,
        Map.of(
            "path",
            path,
            "tests",
            cases.size(),
            "failures",
            count(cases, "failure"),
            "errors",
            count(cases, "error"),
            "skipped",
            count(cases, "skipped"),
            "cases",
            cases.stream().map(Case::fields).toList()),
        out);
  }

  private List<Case> cases(FileResult result, String path) {
    List<Case> cases = new ArrayList<>();
    if (result instanceof FileResult.Refused refused) {
      List<String> lines =
          Stream.of(refused.refusal().getMessage().split("\n", -1)).map(Printable::of).toList();
      cases.add(new Case("read", "error", lines.get(0), String.join("\n", lines)));
    } else if (result instanceof FileResult.Skipped skipped) {
      cases.add(new Case("read", "skipped", Printable.of(skipped.reason()), ""));
    } else if (result instanceof FileResult.Checked checked) {
      Map<String, Integer> names = new HashMap<>();
      cases.add(new Case("read", "", "", ""));
      for (Finding finding : checked.verdict().findings()) {
        List<String> lines = new FindingGroup(List.of(finding)).lines();
        String details =
            finding.location().in(path) + ": " + finding.level() + ": " + String.join("\n", lines);
        cases.add(
            new Case(
                name(finding, names),
                settings.request().failOn().includes(finding.level()) ? "failure" : "",
                lines.get(0),
                details));
      }
      if (!checked.verdict().unverified().isEmpty()) {
        cases.add(
            new Case(
                "unverified", "skipped", String.join("; ", checked.verdict().unverified()), ""));
      }
      for (Verdict.Waived waived : checked.verdict().waived()) {
        cases.add(
            new Case(
                name(waived.finding(), names),
                "skipped",
                Printable.of(
                    "waived: "
                        + waived.reason(
                            checked.verdict().document().whole().shownUnder(settings.mask()))),
                ""));
      }
    }
    return cases;
  }

  // GitLab keeps only one of several cases with the same name.
  private static String name(Finding finding, Map<String, Integer> names) {
    String name =
        finding.rule()
            + (finding.sector().isPresent() ? " in sector " + finding.sector().getAsInt() : "");
    int times = names.merge(name, 1, Integer::sum);
    return times == 1 ? name : name + " (" + times + ")";
  }

  private static String count(List<Case> cases, String outcome) {
    return String.valueOf(cases.stream().filter(each -> each.outcome().equals(outcome)).count());
  }

  @Override
  public void finish(Summary summary) throws IOException {
    out.write("</testsuites>\n");
  }
}
