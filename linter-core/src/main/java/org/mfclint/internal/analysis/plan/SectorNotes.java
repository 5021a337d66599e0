package org.mfclint.internal.analysis.plan;

import java.util.List;
import org.mfclint.internal.text.Groups;
import org.mfclint.internal.text.Words;

/** Sentences about a card, with those that hold for several sectors folded into one. */
final class SectorNotes {
  private static final int WHOLE_CARD = -1;

  private final Groups<String, Integer> sectorsByText = new Groups<>();

  void add(String aboutCard) {
    sectorsByText.add(aboutCard, WHOLE_CARD);
  }

  void addAll(int sector, List<String> texts) {
    texts.forEach(text -> sectorsByText.add(text, sector));
  }

  List<String> lines() {
    return sectorsByText.map(
        (text, sectors) ->
            sectors.contains(WHOLE_CARD) ? text : Words.numbered("sector", sectors) + ": " + text);
  }
}
