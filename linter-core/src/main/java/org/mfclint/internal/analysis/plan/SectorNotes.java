package org.mfclint.internal.analysis.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mfclint.internal.text.Words;

/** Sentences about a card, with those that hold for several sectors folded into one. */
final class SectorNotes {
  private final Map<String, List<Integer>> sectorsByText = new LinkedHashMap<>();

  void add(String aboutCard) {
    sectorsByText.put(aboutCard, List.of());
  }

  void addAll(int sector, List<String> texts) {
    for (String text : texts) {
      sectorsByText.computeIfAbsent(text, unused -> new ArrayList<>()).add(sector);
    }
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    sectorsByText.forEach(
        (text, sectors) ->
            lines.add(sectors.isEmpty() ? text : Words.numbered("sector", sectors) + ": " + text));
    return lines;
  }
}
