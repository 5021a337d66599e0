package org.mfclint.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import org.mfclint.check.FileResult;
import org.mfclint.check.Summary;
import org.mfclint.check.Verdict;
import org.mfclint.lint.Level;

/** The report for scripts. */
final class JsonReporter implements Reporter {
  private final Writer out;
  private final JsonGenerator json;

  JsonReporter(Writer out) throws IOException {
    this.out = out;
    this.json = Json.start(out);
    json.writeArrayFieldStart("files");
  }

  @Override
  public void add(FileResult result) throws IOException {
    json.writeStartObject();
    json.writeStringField("path", result.file().name());
    if (result instanceof FileResult.Checked checked) {
      verdict(checked.verdict());
    } else {
      Json.notRead(json, result);
    }
    json.writeEndObject();
  }

  private void verdict(Verdict verdict) throws IOException {
    Json.kindOfCard(json, verdict.input());
    Json.findings(json, verdict.findings());
    json.writeArrayFieldStart("waived");
    for (Verdict.Waived waived : verdict.waived()) {
      json.writeStartObject();
      Json.finding(json, waived.finding());
      json.writeStringField("reason", waived.waiver().reason());
      json.writeEndObject();
    }
    json.writeEndArray();
    if (!verdict.unverified().isEmpty()) {
      Json.strings(json, "unverified", verdict.unverified());
    }
  }

  @Override
  public void finish(Summary summary) throws IOException {
    json.writeEndArray();
    json.writeObjectFieldStart("summary");
    json.writeNumberField("files", summary.cards());
    for (Level level : Level.values()) {
      json.writeNumberField(level + "s", summary.count(level));
    }
    json.writeNumberField("waived", summary.waived());
    json.writeNumberField("unreadable", summary.unreadable());
    json.writeNumberField("skipped", summary.skipped());
    Json.end(json, out);
  }
}
