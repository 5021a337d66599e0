package org.mfclint.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Chip;
import org.mfclint.access.Condition;
import org.mfclint.access.Geometry;
import org.mfclint.card.Sector;
import org.mfclint.internal.content.KnownAccess;
import org.mfclint.internal.content.RightsInWords;
import org.mfclint.internal.engine.Catalogue;
import org.mfclint.internal.engine.LoneBlock;
import org.mfclint.internal.input.Limits;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.read.code.PastedBytes;
import org.mfclint.internal.render.Json;
import org.mfclint.internal.render.card.BlockNotes;
import org.mfclint.internal.render.card.TrailerReport;
import org.mfclint.internal.text.SourceText;
import org.mfclint.internal.text.Spelling;
import org.mfclint.source.InputException;

/** The jobs on access bytes alone. */
final class AccessJobs {
  private AccessJobs() {}

  static void writeChoices(JsonGenerator json) throws IOException {
    Json.strings(
        json, "data", Stream.of(Condition.values()).map(RightsInWords.DATA::describe).toList());
    Json.strings(
        json,
        "trailer",
        Stream.of(Condition.values())
            .map(
                condition ->
                    condition
                        + " "
                        + BlockNotes.ofTrailer(
                            AccessBits.of(Condition.C000, condition), Chip.DEFAULT))
            .toList());
    Json.strings(
        json,
        "named",
        Stream.of(KnownAccess.values()).map(known -> known.bits().hex() + " " + known).toList());
  }

  static void encode(Request request, JsonGenerator json) throws IOException {
    List<Condition> conditions =
        Stream.of(request.get("conditions").split(",", -1))
            .map(typed -> Spelling.find(typed, List.of(Condition.values())).orElseThrow())
            .toList();
    json.writeStringField(
        "hex",
        AccessBits.of(
                conditions.subList(0, Geometry.DATA_GROUPS), conditions.get(Geometry.DATA_GROUPS))
            .toString());
  }

  static void decode(Catalogue catalogue, Request request, JsonGenerator json)
      throws IOException, InputException {
    byte[] typed = request.bytes("file");
    Limits.requireSize(typed.length);
    SourceText text =
        SourceText.decode(typed, false).orElseThrow(() -> Unreadable.damaged("this is no text"));
    LoneBlock lone =
        LoneBlock.lint(PastedBytes.read(text), request.chip().orElse(Chip.DEFAULT), catalogue);

    json.writeFieldName("report");
    json.writeRawValue(Json.document(new TrailerReport(lone, request.mask())::writeJson));
    if (Geometry.isTrailer(lone.block())
        && lone.subject().card().sector(Geometry.sectorOf(lone.block()))
            instanceof Sector.Valid sector) {
      List<String> bytes =
          Stream.of(sector.bits().toString().split(" ", -1)).map(digits -> "0x" + digits).toList();
      json.writeStringField("meaning", KnownAccess.nameOf(sector.bits()).orElse(""));
      json.writeObjectFieldStart("spellings");
      json.writeStringField("Hex", sector.bits().hex());
      json.writeStringField("C", "{" + String.join(", ", bytes) + "}");
      json.writeStringField("Java", "{(byte) " + String.join(", (byte) ", bytes) + "}");
      json.writeStringField("YAML", "access: " + sector.bits());
      json.writeEndObject();
    }
  }
}
