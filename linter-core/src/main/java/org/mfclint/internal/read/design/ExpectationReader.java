package org.mfclint.internal.read.design;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.mfclint.access.Geometry;
import org.mfclint.internal.input.Limits;
import org.mfclint.internal.model.Ability;
import org.mfclint.internal.model.Expectation;
import org.mfclint.internal.model.Holder;
import org.mfclint.internal.read.tree.Node;
import org.mfclint.internal.read.tree.Problems;
import org.mfclint.internal.text.Words;
import org.mfclint.source.Location;

/** Reads one entry of {@code expect}. */
final class ExpectationReader {
  private static final List<String> FIELDS = List.of("key", "blocks", "can", "never");

  private final DesignBuilder builder;
  private final Problems problems;

  ExpectationReader(DesignBuilder builder, Problems problems) {
    this.builder = builder;
    this.problems = problems;
  }

  void read(Node entry, Set<Integer> sectors) {
    Map<String, Node.Field> fields = problems.fields(entry, "an expectation", FIELDS);
    if (!(entry instanceof Node.Mapping) && !entry.isLeftOut()) {
      return;
    }
    boolean wellSpelt = FIELDS.containsAll(fields.keySet());
    List<Node.Field> operations = new ArrayList<>(problems.items(fields.get("can")));
    operations.addAll(problems.items(fields.get("never")));
    if (wellSpelt && !fields.containsKey("key")) {
      problems.add(entry.at(), "an expectation needs a key", "add `key:` with A, B or anyone");
    }
    if (wellSpelt && operations.isEmpty()) {
      problems.add(
          entry.at(),
          "an expectation that expects nothing",
          "add `can:` or `never:` with operations");
    }
    Optional<Holder> holder = problems.choice(fields.get("key"), "key", List.of(Holder.values()));
    Optional<List<Integer>> blocks =
        Optional.ofNullable(fields.get("blocks")).map(field -> blocks(field, sectors));
    Set<Ability> named = EnumSet.noneOf(Ability.class);
    for (Node.Field operation : operations) {
      Optional<Ability> ability =
          problems.choice(operation, "operation", List.of(Ability.values()));
      if (ability.isPresent() && !named.add(ability.get())) {
        problems.add(
            operation.at(),
            "`" + ability.get() + "` is given twice",
            "name it once, under `can` or under `never`");
      } else if (ability.isPresent() && holder.isPresent()) {
        sectors.forEach(sector -> add(sector, holder.get(), ability.get(), blocks, operation));
      }
    }
  }

  private List<Integer> blocks(Node.Field field, Set<Integer> sectors) {
    return BlockReader.within(
        problems.numbers(field, "block", builder.type(), builder.type().blocks()),
        sectors,
        field.focus(),
        problems);
  }

  private void add(
      int sector,
      Holder holder,
      Ability ability,
      Optional<List<Integer>> named,
      Node.Field operation) {
    List<Integer> blocks = new ArrayList<>(Geometry.dataBlocks(sector));
    if (named.isPresent()) {
      blocks.retainAll(named.get());
    } else if (ability != Ability.READ) {
      // No bits can make block 0 writable, so nobody means it unless they name it.
      blocks.remove(Integer.valueOf(0));
    }
    if (ability.concernsTrailer()) {
      blocks = List.of(Geometry.trailerBlock(sector));
    }
    if (builder.expectations.size() == Limits.EXPECTATIONS) {
      problems.add(
          Location.FIRST_LINE,
          "more than "
              + Words.number(Limits.EXPECTATIONS)
              + " expectations, counting each sector and operation",
          "remove the repeated ones");
    } else if (!blocks.isEmpty()) {
      builder.expectations.add(
          new Expectation(
              sector, holder, ability, blocks, operation.name().equals("can"), operation.at()));
    }
  }
}
