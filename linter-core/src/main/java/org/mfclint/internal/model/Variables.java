package org.mfclint.internal.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.mfclint.card.Key;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.Words;

/** The environment variables that keys still have to come from. */
public final class Variables {
  private Variables() {}

  /** The names, with each run of sectors as "MFCLINT_KEY_A_0 to MFCLINT_KEY_A_15". */
  public static List<String> unset(Collection<Key> keys) {
    Map<String, List<Integer>> sectorsByStem = new TreeMap<>();
    for (Key key : keys) {
      String name = Hex.withoutKey(key.variable());
      if (!key.hasValue() && key.kind() == Key.Kind.NAMED) {
        sectorsByStem.putIfAbsent(name, new ArrayList<>());
      } else if (!key.hasValue() && key.kind() == Key.Kind.DIVERSIFIED) {
        int number = name.lastIndexOf('_') + 1;
        sectorsByStem
            .computeIfAbsent(name.substring(0, number), unused -> new ArrayList<>())
            .add(Integer.parseInt(name.substring(number)));
      }
    }
    List<String> names = new ArrayList<>();
    sectorsByStem.forEach(
        (stem, sectors) -> {
          if (sectors.isEmpty()) {
            names.add(stem);
          }
          Words.runs(sectors, " to " + stem).forEach(run -> names.add(stem + run));
        });
    return names;
  }
}
