package org.mfclint.internal.render;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.mfclint.internal.text.Groups;
import org.mfclint.internal.text.Printable;
import org.mfclint.internal.text.Words;
import org.mfclint.lint.Finding;
import org.mfclint.lint.Message;
import org.mfclint.source.Location;

/** Findings that say the same of several sectors, told as one. Its details are the first's. */
public record FindingGroup(List<Finding> findings) {
  /** Folds equal findings wherever they stand, and puts the gravest first. */
  public static List<FindingGroup> everywhere(List<Finding> findings) {
    List<FindingGroup> folded = fold(findings, finding -> finding.place().written().isPresent());
    folded.sort(Comparator.comparing(group -> group.first().level()));
    return folded;
  }

  /** Folds only those that point at one place, for tools that link each finding to its line. */
  public static List<FindingGroup> atOnePlace(List<Finding> findings) {
    return fold(findings, finding -> true);
  }

  private static List<FindingGroup> fold(List<Finding> findings, Predicate<Finding> keepsPlace) {
    Groups<List<Object>, Finding> groups = new Groups<>();
    for (Finding finding : findings) {
      Message message = finding.explanation().explain("");
      Location at = finding.location();
      // One line of a design that fails in many sectors is one mistake, whatever the details.
      boolean written = finding.place().written().isPresent();
      List<Object> key =
          List.of(
              finding.rule(),
              finding.level(),
              message.headline(),
              written
                  ? ""
                  : List.of(message.label(), message.consequence(), message.undo(), message.help()),
              keepsPlace.test(finding) ? List.of(at.line(), at.column(), at.file()) : at.file());
      groups.add(key, finding);
    }
    return groups.map((key, equal) -> new FindingGroup(equal));
  }

  /** The finding that speaks for all of them. */
  public Finding first() {
    return findings.get(0);
  }

  /** The blocks that any of them affects. */
  public SortedSet<Integer> blocks() {
    SortedSet<Integer> blocks = new TreeSet<>();
    findings.forEach(finding -> blocks.addAll(finding.blocks()));
    return blocks;
  }

  /** Such as "sectors 1–15: key A is well known". */
  public String headline() {
    Set<Integer> sectors = new TreeSet<>();
    findings.forEach(finding -> finding.sector().ifPresent(sectors::add));
    return (sectors.isEmpty() ? "" : Words.numbered("sector", sectors) + ": ")
        + first().explanation().explain(Words.numberedBriefly("block", blocks())).headline();
  }

  /** The consequence, whether it can be undone, and the help: those that there are. */
  public List<String> details() {
    return detailsOf(first().message());
  }

  static List<String> detailsOf(Message message) {
    List<String> details =
        new ArrayList<>(
            List.of(
                message.consequence(),
                message.undo(),
                message.help().isEmpty() ? "" : "help: " + message.help()));
    details.removeIf(String::isEmpty);
    return details;
  }

  /** Headline and details, a line each and harmless. */
  public List<String> lines() {
    List<String> lines = new ArrayList<>(List.of(headline()));
    lines.addAll(details());
    lines.replaceAll(Printable::of);
    return lines;
  }
}
