package org.mfclint.internal.render.findings;

import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.mfclint.internal.run.results.FileResult;
import org.mfclint.lint.Finding;
import org.mfclint.lint.Level;

/** How often each rule fired, and on how many cards. */
public final class RuleCounts {
  /** One rule at one level. */
  public static final class Count {
    public final String rule;
    public final Level level;
    public long findings;
    public int cards;

    private final BitSet withCopies = new BitSet();

    private Count(String rule, Level level) {
      this.rule = rule;
      this.level = level;
    }
  }

  private final EnumMap<Level, Map<String, Count>> counts = new EnumMap<>(Level.class);

  /** A card's findings come rule by rule. */
  public void add(FileResult.Checked checked) {
    List<Finding> findings = checked.verdict().findings();
    Count count = null;
    for (Finding finding : findings) {
      if (count == null || !count.rule.equals(finding.rule())) {
        Level level = finding.level();
        count =
            counts
                .computeIfAbsent(level, unused -> new HashMap<>())
                .computeIfAbsent(finding.rule(), rule -> new Count(rule, level));
        count.cards += checked.isCopy() && count.withCopies.get(checked.card().getAsInt()) ? 0 : 1;
        checked.card().ifPresent(count.withCopies::set);
      }
      count.findings++;
    }
  }

  /** The gravest first, and then the most frequent. */
  public List<Count> rows() {
    return counts.values().stream()
        .flatMap(byRule -> byRule.values().stream())
        .sorted(
            Comparator.comparing((Count count) -> count.level)
                .thenComparingLong(count -> -count.findings)
                .thenComparing(count -> count.rule))
        .toList();
  }
}
