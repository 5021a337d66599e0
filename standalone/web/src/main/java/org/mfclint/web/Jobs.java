package org.mfclint.web;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.mfclint.access.Chip;
import org.mfclint.internal.engine.Catalogue;
import org.mfclint.internal.input.Limits;
import org.mfclint.internal.render.Diagnostics;
import org.mfclint.internal.render.Json;
import org.mfclint.internal.text.JsonLayout;
import org.mfclint.lint.Level;
import org.mfclint.lint.Preset;
import org.mfclint.source.InputException;
import org.mfclint.source.Problem;

/** Answers the page. It is plain Java, so the tests can ask the JVM the same questions. */
public final class Jobs {
  private static final Catalogue CATALOGUE = Catalogue.load();

  private Jobs() {}

  /**
   * The answer to a {@link Request}, as JSON. A bad input gives the command line's {@code error}.
   */
  public static String answer(String asked) {
    return JsonLayout.COMPACT.textOf(json -> answer(Request.parse(asked), json));
  }

  private static void answer(Request request, JsonGenerator json) throws IOException {
    json.writeStartObject();
    try {
      run(request, json);
    } catch (InputException refusal) {
      Diagnostics diagnostics = new Diagnostics(request.mask(), request.palette());
      json.writeStringField("error", diagnostics.refusal(request.get("name"), refusal).strip());
      json.writeArrayFieldStart("problems");
      for (Problem problem : refusal.problems()) {
        CardJobs.writeMark(json, problem.at(), Level.ERROR, problem.text());
        json.writeEndObject();
      }
    }
  }

  private static void run(Request request, JsonGenerator json) throws IOException, InputException {
    CardJobs cards = new CardJobs(CATALOGUE, request, json);
    switch (request.get("job")) {
      case "decode" -> AccessJobs.decode(CATALOGUE, request, json);
      case "encode" -> AccessJobs.encode(request, json);
      case "open" -> cards.open();
      case "check" -> cards.check();
      case "fix" -> cards.fix();
      case "convert" -> cards.convert();
      case "compare" -> cards.compare();
      default -> {
        AccessJobs.writeChoices(json);
        Json.strings(json, "chips", List.of(Chip.values()));
        Json.strings(json, "presets", List.of(Preset.values()));
        json.writeNumberField("largestFile", Limits.FILE_BYTES);
      }
    }
  }
}
