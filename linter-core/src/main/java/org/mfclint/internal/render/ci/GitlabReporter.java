package org.mfclint.internal.render.ci;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.mfclint.internal.render.FindingGroup;
import org.mfclint.internal.render.Json;
import org.mfclint.internal.render.findings.ReportSettings;
import org.mfclint.internal.run.results.FileResult;
import org.mfclint.internal.run.results.Reporter;
import org.mfclint.internal.run.results.Summary;
import org.mfclint.internal.text.JsonLayout;
import org.mfclint.internal.text.Printable;
import org.mfclint.lint.Finding;
import org.mfclint.source.Location;
import org.mfclint.source.Problem;

/** A GitLab Code Quality report. */
public final class GitlabReporter implements Reporter {
  private final Writer out;
  private final ReportSettings settings;
  private final JsonGenerator json;

  /** Starts a report on this writer. */
  public GitlabReporter(Writer out, ReportSettings settings) throws IOException {
    this.out = out;
    this.settings = settings;
    this.json = JsonLayout.INDENTED.on(out);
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
        String description = String.join("; ", new FindingGroup(List.of(finding)).lines());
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
    json.writeStringField("path", at.path(path));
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
