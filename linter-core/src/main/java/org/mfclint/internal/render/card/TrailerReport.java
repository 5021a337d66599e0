package org.mfclint.internal.render.card;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.mfclint.access.Chip;
import org.mfclint.access.Geometry;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.model.content.KeyMask;
import org.mfclint.internal.model.content.MaskedCard;
import org.mfclint.internal.render.Diagnostics;
import org.mfclint.internal.render.Json;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.text.Words;
import org.mfclint.lint.Finding;
import org.mfclint.lint.Message;

/**
 * Explains one trailer that belongs to no card.
 *
 * @param sector a small sector, other than 0, that holds the trailer
 */
public record TrailerReport(
    Sector sector, Chip chip, List<Finding> findings, KeyMask mask, MaskedCard shown) {
  /** A table of rights, then the findings. */
  public String asText(Palette palette) {
    StringBuilder text = new StringBuilder();
    if (sector instanceof Sector.Valid valid) {
      text.append(palette.bold(CardMap.describe(valid.bits(), palette))).append("\n\n");
      text.append(palette.dim("           " + CardMap.rightsHeading() + "  (on chip " + chip + ")"))
          .append('\n');
      for (int block : Geometry.dataBlocks(sector.number())) {
        text.append("  group ")
            .append(Geometry.groupOf(block))
            .append("  ")
            .append(CardMap.rights(valid.bits(), chip, block, palette).stripTrailing())
            .append('\n');
      }
      text.append("  trailer  ").append(CardMap.trailerRights(valid.bits(), chip)).append('\n');
    } else {
      text.append(palette.bold(shown.field(sector.number(), TrailerField.ACCESS, " ")))
          .append("  ")
          .append(palette.red("INVALID"))
          .append('\n');
    }
    Map<String, String> fields = otherFields();
    if (!fields.isEmpty()) {
      text.append("\n  ")
          .append(
              fields.entrySet().stream()
                  .map(field -> field.getKey() + " " + field.getValue())
                  .collect(Collectors.joining(", ")))
          .append('\n');
    }
    Diagnostics diagnostics = new Diagnostics(mask, palette);
    text.append('\n');
    findings.stream()
        .sorted(Comparator.comparing(Finding::level))
        .forEach(finding -> text.append(diagnostics.finding(finding, message(finding))));
    return text.toString().stripTrailing() + "\n";
  }

  /** Writes the rights and findings for scripts. */
  public void writeJson(Writer out) throws IOException {
    JsonGenerator json = Json.start(out);
    CardJson.access(json, sector, shown);
    json.writeArrayFieldStart("groups");
    for (int block : Geometry.dataBlocks(sector.number())) {
      json.writeStartObject();
      json.writeNumberField("group", Geometry.groupOf(block));
      CardJson.dataRights(json, sector, chip, block);
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeObjectFieldStart("trailer");
    json.writeStringField("data", shown.block(Geometry.trailerBlock(sector.number())));
    CardJson.trailerRights(json, sector, chip);
    json.writeEndObject();
    json.writeArrayFieldStart("findings");
    for (Finding finding : findings) {
      json.writeStartObject();
      json.writeStringField("rule", finding.rule());
      json.writeStringField("level", finding.level().toString());
      Json.message(json, message(finding));
      json.writeEndObject();
    }
    Json.end(json, out);
  }

  private Map<String, String> otherFields() {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("key A", shown.field(sector.number(), TrailerField.KEY_A, ""));
    fields.put("user byte", shown.field(sector.number(), TrailerField.USER_BYTE, ""));
    fields.put("key B", shown.field(sector.number(), TrailerField.KEY_B, ""));
    fields.values().removeIf(digits -> digits.startsWith("??"));
    return fields;
  }

  private static Message message(Finding finding) {
    return finding
        .explanation()
        .explain(
            Words.numbered("group", finding.blocks().stream().map(Geometry::groupOf).toList()));
  }
}
