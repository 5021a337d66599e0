package org.mfclint.internal.render.findings;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.mfclint.internal.run.results.FileResult;
import org.mfclint.lint.Finding;

/** Keeps a card that was saved in several files from showing each finding several times. */
public final class SeenFindings {
  private final Map<Integer, Set<List<Object>>> byCard = new HashMap<>();
  private final Map<List<Object>, List<Object>> shared = new HashMap<>();

  /** The file's findings that no earlier file of its card had. */
  public List<Finding> fresh(FileResult.Checked checked) {
    List<Finding> findings = checked.verdict().findings();
    if (checked.card().isEmpty()) {
      return findings;
    }
    Set<List<Object>> seen =
        byCard.computeIfAbsent(checked.card().getAsInt(), card -> new HashSet<>());
    List<Finding> fresh = new ArrayList<>();
    for (List<Finding> ofRule :
        findings.stream()
            .collect(Collectors.groupingBy(Finding::rule, LinkedHashMap::new, Collectors.toList()))
            .values()) {
      List<Object> key =
          List.of(
              ofRule.get(0).rule(),
              ofRule.get(0).level(),
              ofRule.stream().map(Finding::blocks).toList());
      if (seen.add(shared.computeIfAbsent(key, same -> same))) {
        fresh.addAll(ofRule);
      }
    }
    return fresh;
  }
}
