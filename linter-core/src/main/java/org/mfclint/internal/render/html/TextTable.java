package org.mfclint.internal.render.html;

import java.util.LinkedHashMap;
import java.util.Map;
import org.mfclint.internal.text.JsonLayout;

/** Numbers texts, so that a page holds each once however many cards have it. */
final class TextTable {
  private final Map<String, Integer> numbers = new LinkedHashMap<>();

  int numberOf(String text) {
    return numbers.computeIfAbsent(text, unused -> numbers.size());
  }

  String asJson() {
    return JsonLayout.COMPACT.textOf(
        json -> json.writeArray(numbers.keySet().toArray(new String[0]), 0, numbers.size()));
  }
}
