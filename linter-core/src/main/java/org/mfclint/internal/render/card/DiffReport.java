package org.mfclint.internal.render.card;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mfclint.access.Geometry;
import org.mfclint.access.Keys;
import org.mfclint.internal.analysis.diff.Change;
import org.mfclint.internal.analysis.diff.Diff;
import org.mfclint.internal.render.Json;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.text.Groups;
import org.mfclint.internal.text.Printable;
import org.mfclint.internal.text.Words;

/** The changes between two cards, for people and for scripts. */
public record DiffReport(Diff diff) {
  /** The changes by sector, with equal sectors folded. */
  public String asText(Palette palette) {
    Map<Integer, List<Change>> bySector = new LinkedHashMap<>();
    for (Change change : diff.changes()) {
      bySector
          .computeIfAbsent(
              change.block() < 0 ? -1 : Geometry.sectorOf(change.block()),
              unused -> new ArrayList<>())
          .add(change);
    }
    Groups<List<String>, Integer> equalSectors = new Groups<>();
    bySector.forEach((sector, changes) -> equalSectors.add(lines(changes, true, palette), sector));
    StringBuilder text = new StringBuilder();
    equalSectors.forEach(
        (lines, sectors) ->
            section(
                text,
                palette.bold(
                    sectors.contains(-1)
                        ? "card"
                        : palette.wrap(Words.numbered("sector", sectors), 2)),
                sectors.size() > 1
                    ? lines
                    : lines(bySector.getOrDefault(sectors.get(0), List.of()), false, palette)));
    if (!diff.uncompared().isEmpty()) {
      section(
          text,
          palette.dim("not compared"),
          diff.uncompared().stream().map(line -> palette.wrap("  " + line, 6)).toList());
    }
    return text
        + palette.bold(
            diff.changes().isEmpty() ? "no changes" : Words.count(diff.changes().size(), "change"))
        + "\n";
  }

  /** Blocks of several sectors are numbered from the start of each. */
  private static List<String> lines(List<Change> changes, boolean general, Palette palette) {
    List<String> lines = new ArrayList<>();
    for (Change change : changes) {
      int block = change.block();
      String number =
          general
              ? "+" + (block - Geometry.firstBlock(Geometry.sectorOf(block)))
              : String.valueOf(block);
      String line =
          palette.wrap(
              "  "
                  + Printable.of(
                      (block >= 0 && !Geometry.isTrailer(block) ? "block " + number + ": " : "")
                          + (general ? change.general() : change.message())),
              6);
      Keys allowed = change.allowed().orElse(Keys.BOTH);
      lines.add(
          switch (allowed) {
            case NEVER -> palette.red(line);
            case B -> palette.yellow(line);
            case A, BOTH -> line;
          });
    }
    return lines;
  }

  private static void section(StringBuilder text, String title, List<String> lines) {
    text.append(title).append('\n');
    lines.forEach(line -> text.append(line).append('\n'));
    text.append('\n');
  }

  void writeFields(JsonGenerator json) throws IOException {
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
  }
}
