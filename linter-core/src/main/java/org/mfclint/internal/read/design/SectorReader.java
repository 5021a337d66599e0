package org.mfclint.internal.read.design;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.mfclint.internal.model.Waiver;
import org.mfclint.internal.read.tree.Node;
import org.mfclint.internal.read.tree.Problems;

/**
 * Reads the sectors of a design and its bases. What is set first stays: each design's own fields,
 * the nearest first, then the defaults of applications, and then each {@code default}.
 */
final class SectorReader {
  private static final String DEFAULT = "default";
  private static final List<String> DEFAULT_FIELDS =
      List.of("access", "keyA", "keyB", "userByte", "trailer", "expect", "waive");
  private static final List<String> FIELDS =
      List.of(
          "access",
          "keyA",
          "keyB",
          "userByte",
          "trailer",
          "blocks",
          "aid",
          "ndef",
          "expect",
          "waive");

  private final DesignBuilder builder;
  private final Problems problems;
  private final Collection<String> ruleIds;
  private final TrailerReader trailers;
  private final ApplicationReader applications;
  private final List<Runnable> listings = new ArrayList<>();
  private final List<Runnable> defaults = new ArrayList<>();
  private final Set<Integer> listed = new HashSet<>();
  private boolean hasNdef;

  SectorReader(
      DesignBuilder builder,
      Problems problems,
      Collection<String> ruleIds,
      Map<String, String> environment) {
    this.builder = builder;
    this.problems = problems;
    this.ruleIds = ruleIds;
    this.trailers = new TrailerReader(builder, problems, environment);
    this.applications = new ApplicationReader(builder, problems);
  }

  void read(List<Map<String, Node.Field>> designs) {
    for (Map<String, Node.Field> design : designs) {
      readWaivers(design.get("waive"), Set.of());
      Node.Field sectors = design.get("sectors");
      if (sectors != null) {
        readEntries(problems.entries(sectors.value(), "`sectors`", "`1: {access: 78 77 88}`"));
      }
      builder.settle();
    }
    listings.forEach(Runnable::run);
    applications.layOutDirectory();
    for (Runnable each : defaults) {
      builder.settle();
      each.run();
    }
    trailers.checkDeclaredData();
  }

  private void readEntries(Map<String, Node.Field> entries) {
    boolean nearerHasNdef = hasNdef;
    Map<Integer, Set<String>> ownFields = new HashMap<>();
    for (Node.Field entry : entries.values()) {
      if (entry.name().equals(DEFAULT)) {
        continue;
      }
      SortedSet<Integer> sectors =
          problems.numbers(
              entry.name(), entry.at(), "sector", builder.type(), builder.type().sectors());
      sectors.removeIf(sector -> !builder.claim(sector, entry));
      Map<String, Node.Field> fields =
          entry.name().equals("expect")
              ? Map.of()
              : problems.fields(entry.value(), "a sector", FIELDS);
      sectors.forEach(sector -> ownFields.put(sector, fields.keySet()));
      trailers.read(fields, sectors);
      entry
          .value()
          .get("blocks")
          .ifPresent(given -> new BlockReader(builder, problems).read(given, sectors));
      readExpectations(fields.get("expect"), sectors);
      readWaivers(fields.get("waive"), sectors);
      if (fields.containsKey("aid") || (fields.containsKey("ndef") && !nearerHasNdef)) {
        SortedSet<Integer> free = new TreeSet<>(sectors);
        free.removeIf(sector -> !listed.add(sector));
        hasNdef |= fields.containsKey("ndef");
        listings.add(() -> applications.read(fields, free));
      }
    }
    Optional.ofNullable(entries.get(DEFAULT)).ifPresent(entry -> readDefault(entry, ownFields));
  }

  // Only this design's own sectors can replace its default promises, and never a later one's.
  private void readDefault(Node.Field entry, Map<Integer, Set<String>> ownFields) {
    Map<String, Node.Field> fields = problems.fields(entry.value(), "`default`", DEFAULT_FIELDS);
    Function<String, Set<Integer>> without =
        name ->
            IntStream.range(0, builder.type().sectors())
                .filter(sector -> !ownFields.getOrDefault(sector, Set.of()).contains(name))
                .boxed()
                .collect(Collectors.toCollection(TreeSet::new));
    readExpectations(fields.get("expect"), without.apply("expect"));
    Set<Integer> unwaived = without.apply("waive");
    if (!unwaived.isEmpty()) {
      readWaivers(fields.get("waive"), unwaived);
    }
    defaults.add(() -> trailers.read(fields, without.apply(DEFAULT)));
  }

  private void readExpectations(Node.@Nullable Field expect, Set<Integer> sectors) {
    problems
        .items(expect)
        .forEach(item -> new ExpectationReader(builder, problems).read(item.value(), sectors));
  }

  private void readWaivers(Node.@Nullable Field waive, Set<Integer> sectors) {
    if (waive == null) {
      return;
    }
    for (Node.Field entry :
        problems.entries(waive.value(), "`waive`", "`frozen-sector: the reason`").values()) {
      Optional<String> rule = problems.choice(entry.name(), entry.at(), "rule", ruleIds);
      if (!(entry.value() instanceof Node.Scalar reason) || reason.text().isBlank()) {
        problems.add(
            entry.at(),
            "a waiver needs a reason",
            "say after the colon why the finding is acceptable");
      } else if (rule.isPresent()) {
        builder.waivers.add(
            new Waiver(rule.get(), reason.text().strip(), sectors, List.of(), entry.at()));
      }
    }
  }
}
