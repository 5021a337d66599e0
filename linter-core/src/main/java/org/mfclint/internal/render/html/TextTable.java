package org.mfclint.internal.render.html;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import org.mfclint.internal.render.Json;

/** Numbers texts, so that a page holds each once however many cards have it. */
final class TextTable {
  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  int numberOf(String text) {
    return numbers.computeIfAbsent(text, unused -> numbers.size());
  }

  String asJson() throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = Json.compact(text)) {
      json.writeArray(numbers.keySet().toArray(new String[0]), 0, numbers.size());
    }
    return text.toString();
  }
}
