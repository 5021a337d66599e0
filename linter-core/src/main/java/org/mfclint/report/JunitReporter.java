package org.mfclint.report;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.mfclint.check.FileResult;
import org.mfclint.check.Summary;
import org.mfclint.check.Verdict;
import org.mfclint.lint.Finding;
import org.mfclint.text.Printable;

/** JUnit XML: a suite for each file, and a case for each finding, which fails if the run does. */
final class JunitReporter implements Reporter {
  /** A test case. Its outcome is the element that says how it ended, or empty if it passed. */
  private record Case(String name, String outcome, String message, String details) {}

  private final ReportSettings settings;
  private final XMLStreamWriter xml;

  JunitReporter(Writer out, ReportSettings settings) throws IOException {
    this.settings = settings;
    try {
      this.xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      xml.writeStartDocument("UTF-8", "1.0");
      open("testsuites", 0);
      xml.writeAttribute("name", "mfclint");
    } catch (XMLStreamException e) {
      throw unwrap(e);
    }
  }

  @Override
  public void add(FileResult result) throws IOException {
    String path = Printable.of(settings.relativePath(result.file()));
    List<Case> cases = cases(result, path);
    try {
      open("testsuite", 1);
      xml.writeAttribute("name", path);
      xml.writeAttribute("tests", String.valueOf(cases.size()));
      xml.writeAttribute("failures", count(cases, "failure"));
      xml.writeAttribute("errors", count(cases, "error"));
      xml.writeAttribute("skipped", count(cases, "skipped"));
      for (Case each : cases) {
        write(each, path);
      }
      xml.writeCharacters("\n  ");
      xml.writeEndElement();
    } catch (XMLStreamException e) {
      throw unwrap(e);
    }
  }

  private List<Case> cases(FileResult result, String path) {
    List<Case> cases = new ArrayList<>();
    if (result instanceof FileResult.Refused refused) {
      List<String> lines = refused.refusal().getMessage().lines().map(Printable::of).toList();
      cases.add(new Case("read", "error", lines.get(0), String.join("\n", lines)));
    } else if (result instanceof FileResult.Skipped skipped) {
      cases.add(new Case("read", "skipped", Printable.of(skipped.reason()), ""));
    } else if (result instanceof FileResult.Checked checked) {
      Map<String, Integer> names = new HashMap<>();
      cases.add(new Case("read", "", "", ""));
      for (Finding finding : checked.verdict().findings()) {
        List<String> lines = new Folded(List.of(finding)).lines();
        String details =
            finding.location().in(path) + ": " + finding.level() + ": " + String.join("\n", lines);
        cases.add(
            new Case(
                name(finding, names),
                settings.failOn().includes(finding.level()) ? "failure" : "",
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
                Printable.of("waived: " + waived.waiver().reason()),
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

  private void write(Case each, String path) throws XMLStreamException {
    open("testcase", 2);
    xml.writeAttribute("classname", path);
    xml.writeAttribute("name", each.name());
    if (!each.outcome().isEmpty() || !each.details().isEmpty()) {
      xml.writeStartElement(each.outcome().isEmpty() ? "system-out" : each.outcome());
      if (!each.outcome().isEmpty()) {
        xml.writeAttribute("message", each.message());
      }
      xml.writeCharacters(each.details());
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  private void open(String element, int depth) throws XMLStreamException {
    xml.writeCharacters("\n" + "  ".repeat(depth));
    xml.writeStartElement(element);
  }

  @Override
  public void finish(Summary summary) throws IOException {
    try {
      xml.writeCharacters("\n");
      xml.writeEndElement();
      xml.writeCharacters("\n");
      xml.flush();
    } catch (XMLStreamException e) {
      throw unwrap(e);
    }
  }

  private static IOException unwrap(XMLStreamException e) {
    return e.getCause() instanceof IOException cause ? cause : new IOException(e);
  }
}
