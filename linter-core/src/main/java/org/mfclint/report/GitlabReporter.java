package org.mfclint.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.mfclint.check.FileResult;
import org.mfclint.check.Summary;
import org.mfclint.lint.Finding;
import org.mfclint.source.Location;
import org.mfclint.source.Problem;
import org.mfclint.text.Printable;

/** A GitLab Code Quality report. */
final class GitlabReporter implements Reporter {
  private final Writer out;
  private final ReportSettings settings;
  private final JsonGenerator json;

  GitlabReporter(Writer out, ReportSettings settings) throws IOException {
    this.out = out;
    this.settings = settings;
    this.json = Json.indented(out);
    json.writeStartArray();
  }

  @Override
  public void add(FileResult result) throws IOException {
    String path = settings.relativePath(result.file());
    Fingerprints fingerprints = new Fingerprints(path);
    if (result instanceof FileResult.Checked checked) {
      for (Finding finding : checked.verdict().findings()) {
        String severity =
            switch (finding.level()) {
              case ERROR -> "critical";
              case WARNING -> "minor";
              case NOTE -> "info";
            };
        String description = String.join("; ", new Folded(List.of(finding)).lines());
        entry(
            finding.rule(),
            severity,
            description,
            fingerprints.of(finding),
            path,
            finding.location());
      }
    } else if (result instanceof FileResult.Refused refused) {
      for (Problem problem : refused.refusal().problems()) {
        entry(
            "unreadable",
            "blocker",
            Printable.of(problem.text()),
            fingerprints.of("unreadable"),
            path,
            problem.at());
      }
    }
  }

  private void entry(
      String check,
      String severity,
      String description,
      String fingerprint,
      String path,
      Location at)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("description", description);
    json.writeStringField("check_name", check);
    json.writeStringField("severity", severity);
    json.writeStringField("fingerprint", fingerprint);
    json.writeObjectFieldStart("location");
    json.writeStringField("path", path);
    json.writeObjectFieldStart("lines");
    json.writeNumberField("begin", Math.max(1, at.line()));
    json.writeEndObject();
    json.writeEndObject();
    json.writeEndObject();
  }

  @Override
  public void finish(Summary summary) throws IOException {
    Json.end(json, out);
  }
}
