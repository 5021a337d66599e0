package org.mfclint.internal.render.card;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mfclint.access.Geometry;
import org.mfclint.access.Keys;
import org.mfclint.internal.analysis.diff.Change;
import org.mfclint.internal.analysis.diff.Diff;
import org.mfclint.internal.render.Diagnostics;
import org.mfclint.internal.render.Json;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.text.Printable;
import org.mfclint.internal.text.Words;

/** The changes between two cards, for people and for scripts. */
public record DiffReport(Diff diff) {
  /** The changes by sector, with equal sectors folded. */
  public String asText(Palette palette) {
    Map<Integer, List<String>> bySector = new LinkedHashMap<>();
    for (Change change : diff.changes()) {
      boolean inData = change.block() >= 0 && !Geometry.isTrailer(change.block());
      String line =
          Printable.of((inData ? "block " + change.block() + ": " : "") + change.message());
      String wrapped = String.join("\n      ", Words.wrap(line, Diagnostics.WIDTH - 6));
      bySector
          .computeIfAbsent(
              change.block() < 0 ? -1 : Geometry.sectorOf(change.block()),
              unused -> new ArrayList<>())
          .add(
              change.allowed().equals(Optional.of(Keys.NEVER))
                  ? palette.red(wrapped)
                  : change.allowed().equals(Optional.of(Keys.B))
                      ? palette.yellow(wrapped)
                      : wrapped);
    }
    Map<List<String>, List<Integer>> equalSectors = new LinkedHashMap<>();
    bySector.forEach(
        (sector, lines) ->
            equalSectors.computeIfAbsent(lines, unused -> new ArrayList<>()).add(sector));
    StringBuilder text = new StringBuilder();
    equalSectors.forEach(
        (lines, sectors) ->
            section(
                text,
                palette.bold(sectors.contains(-1) ? "card" : Words.numbered("sector", sectors)),
                lines));
    if (!diff.uncompared().isEmpty()) {
      section(text, palette.dim("not compared"), diff.uncompared());
    }
    return text
        + palette.bold(
            diff.changes().isEmpty() ? "no changes" : Words.count(diff.changes().size(), "change"))
        + "\n";
  }

  private static void section(StringBuilder text, String title, List<String> lines) {
    text.append(title).append('\n');
    lines.forEach(line -> text.append("  ").append(line).append('\n'));
    text.append('\n');
  }

  /** Writes the changes for scripts. */
  public void writeJson(Writer out) throws IOException {
    JsonGenerator json = Json.start(out);
    json.writeArrayFieldStart("changes");
    for (Change change : diff.changes()) {
      json.writeStartObject();
      json.writeStringField("kind", change.kind().toString());
      if (change.block() >= 0) {
        json.writeNumberField("sector", Geometry.sectorOf(change.block()));
        json.writeNumberField("block", change.block());
      }
      json.writeStringField("message", change.message());
      Json.unlessEmpty(json, "allowed", change.allowed().map(Keys::toString).orElse(""));
      json.writeEndObject();
    }
    json.writeEndArray();
    Json.strings(json, "uncompared", diff.uncompared());
    Json.end(json, out);
  }
}
