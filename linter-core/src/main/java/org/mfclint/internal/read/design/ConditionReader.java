package org.mfclint.internal.read.design;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Condition;
import org.mfclint.access.Geometry;
import org.mfclint.access.Keys;
import org.mfclint.internal.content.RightsInWords;
import org.mfclint.internal.read.tree.Node;
import org.mfclint.internal.read.tree.Problems;
import org.mfclint.internal.secrets.MaskedLine;
import org.mfclint.internal.text.Spelling;
import org.mfclint.internal.text.Words;

/** Reads access bits that are given as conditions, or as rights in words. */
final class ConditionReader {
  private final Problems problems;

  ConditionReader(Problems problems) {
    this.problems = problems;
  }

  Optional<AccessBits> read(Node.Field access) {
    Map<String, Node.Field> fields =
        problems.fields(access.value(), "`access`", List.of("data", "trailer"));
    Node.Field data = fields.get("data");
    Node.Field trailer = fields.get("trailer");
    Optional<List<Condition>> groups =
        data == null
            ? Optional.of(AccessBits.FACTORY.conditions().subList(0, Geometry.DATA_GROUPS))
            : groups(data);
    Optional<Condition> last =
        trailer == null
            ? Optional.of(AccessBits.FACTORY.trailer())
            : condition(trailer, RightsInWords.TRAILER);
    return groups.flatMap(
        conditions -> last.map(condition -> AccessBits.of(conditions, condition)));
  }

  private Optional<List<Condition>> groups(Node.Field data) {
    List<Node.Field> items = problems.items(data);
    if (items.size() != 1 && items.size() != Geometry.DATA_GROUPS) {
      return problems.reject(
          data.at(),
          "`data` has " + Words.count(items.size(), "condition"),
          "give one for all three groups, or three");
    }
    List<Condition> conditions =
        items.stream().flatMap(item -> condition(item, RightsInWords.DATA).stream()).toList();
    if (conditions.size() != items.size()) {
      return Optional.empty();
    }
    return Optional.of(
        items.size() == 1
            ? Collections.nCopies(Geometry.DATA_GROUPS, conditions.get(0))
            : conditions);
  }

  private Optional<Condition> condition(Node.Field field, RightsInWords words) {
    if (!(field.value() instanceof Node.Mapping)) {
      return problems
          .text(field)
          .flatMap(
              typed ->
                  Spelling.find(typed, List.of(Condition.values()))
                      .or(
                          () ->
                              problems.reject(
                                  field.focus(),
                                  MaskedLine.quote(typed) + " is not a condition",
                                  "give three bits such as 100, or rights in words")));
    }
    Map<String, Node.Field> rights =
        problems.fields(field.value(), "`" + field.name() + "`", words.rights());
    Map<String, Keys> wanted = new HashMap<>();
    rights.forEach((name, right) -> keys(right).ifPresent(keys -> wanted.put(name, keys)));
    if (wanted.size() != rights.size() || !words.rights().containsAll(rights.keySet())) {
      return Optional.empty();
    }
    return words
        .find(wanted)
        .or(
            () ->
                problems.reject(
                    field.value().at(), "no condition gives these rights", words.nearest(wanted)));
  }

  private Optional<Keys> keys(Node.Field right) {
    return problems
        .text(right)
        .flatMap(
            typed ->
                RightsInWords.parseKeys(typed)
                    .or(
                        () ->
                            problems.reject(
                                right.focus(),
                                MaskedLine.quote(typed) + " names no keys",
                                "use A, B, A|B or never")));
  }
}
