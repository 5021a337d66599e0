package org.mfclint.internal.render.ci;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import org.mfclint.card.Bytes;
import org.mfclint.internal.model.Replacement;
import org.mfclint.internal.text.Printable;
import org.mfclint.lint.Finding;
import org.mfclint.source.Location;

/** Writes the objects that results and notifications share. */
record SarifParts(JsonGenerator json) {
  void fix(String path, Finding finding, List<Replacement> replacements) throws IOException {
    if (replacements.isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("fixes");
    json.writeStartObject();
    text("description", literal(Printable.of(finding.message().help())));
    json.writeArrayFieldStart("artifactChanges");
    json.writeStartObject();
    artifact(path);
    json.writeArrayFieldStart("replacements");
    for (Replacement replacement : replacements) {
      Location at = replacement.at();
      json.writeStartObject();
      json.writeObjectFieldStart("deletedRegion");
      if (at.isInText()) {
        json.writeNumberField("startLine", at.line());
        json.writeNumberField("startColumn", at.column());
        json.writeNumberField("endColumn", at.column() + at.length());
      } else {
        json.writeNumberField("byteOffset", at.offset());
        json.writeNumberField("byteLength", 1);
      }
      json.writeEndObject();
      json.writeObjectFieldStart("insertedContent");
      if (at.isInText()) {
        json.writeStringField("text", replacement.text());
      } else {
        json.writeBinaryField("binary", Bytes.ofDigits(replacement.text()).withUnknownAsZero());
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndArray();
    json.writeEndObject();
    json.writeEndArray();
  }

  private void artifact(String path) throws IOException {
    json.writeObjectFieldStart("artifactLocation");
    json.writeStringField(
        "uri", URLEncoder.encode(path, UTF_8).replace("+", "%20").replace("%2F", "/"));
    json.writeEndObject();
  }

  void text(String name, String text) throws IOException {
    json.writeObjectFieldStart(name);
    json.writeStringField("text", text);
    json.writeEndObject();
  }

  // In a SARIF message, braces mark a placeholder and [text](target) is a link.
  static String literal(String text) {
    String braced = text.replace("{", "{{").replace("}", "}}");
    return braced.contains("](") ? braced.replace("[", "\\[").replace("]", "\\]") : braced;
  }

  void location(String path, Location at) throws IOException {
    json.writeArrayFieldStart("locations");
    json.writeStartObject();
    json.writeObjectFieldStart("physicalLocation");
    artifact(at.path(path));
    json.writeObjectFieldStart("region");
    json.writeNumberField("startLine", Math.max(1, at.line()));
    if (at.isInText()) {
      json.writeNumberField("startColumn", at.column());
    } else if (at.offset() >= 0) {
      json.writeNumberField("byteOffset", at.offset());
    }
    if (at.length() > 0) {
      json.writeNumberField("endColumn", at.column() + at.length());
    }
    json.writeEndObject();
    json.writeEndObject();
    json.writeEndObject();
    json.writeEndArray();
  }
}
