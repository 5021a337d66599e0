package org.mfclint.internal.render.card;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.text.Printable;

/** The changes from each file to the next. With two files, that is one plain difference. */
public record HistoryReport(List<String> files, List<DiffReport> steps) {
  /** Each step under the names of its files. */
  public String asText(Palette palette) {
    return steps.size() == 1
        ? steps.get(0).asText(palette)
        : IntStream.range(0, steps.size())
            .mapToObj(
                step ->
                    palette.bold(
                            palette.wrap(
                                Printable.of("== " + files.get(step) + " → " + files.get(step + 1)),
                                3))
                        + "\n"
                        + steps.get(step).asText(palette))
            .collect(Collectors.joining("\n"));
  }

  /** Writes the changes for scripts. */
  public void writeJson(JsonGenerator json) throws IOException {
    if (steps.size() == 1) {
      steps.get(0).writeFields(json);
    } else {
      json.writeArrayFieldStart("steps");
      for (int step = 0; step < steps.size(); step++) {
        json.writeStartObject();
        json.writeStringField("from", files.get(step));
        json.writeStringField("to", files.get(step + 1));
        steps.get(step).writeFields(json);
        json.writeEndObject();
      }
    }
  }
}
