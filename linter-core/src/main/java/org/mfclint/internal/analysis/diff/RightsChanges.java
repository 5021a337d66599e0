package org.mfclint.internal.analysis.diff;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.mfclint.access.Chip;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.access.Operation;
import org.mfclint.access.Rights;
import org.mfclint.card.Sector;
import org.mfclint.internal.text.Groups;
import org.mfclint.internal.text.Words;

/** What a change of access bits means for each key. */
final class RightsChanges {
  private RightsChanges() {}

  static List<String> between(
      Sector was, Sector is, Chip chip, Function<List<Integer>, String> namer) {
    if (!(was instanceof Sector.Valid before) || !(is instanceof Sector.Valid after)) {
      return is instanceof Sector.Invalid && was instanceof Sector.Valid
          ? List.of("the access bits are now invalid")
          : List.of();
    }
    List<String> messages = new ArrayList<>();
    for (KeyType key : KeyType.values()) {
      surplus(after, before, key, chip, namer)
          .forEach(rights -> messages.add("key " + key + " gained " + rights));
      surplus(before, after, key, chip, namer)
          .forEach(rights -> messages.add("key " + key + " lost " + rights));
    }
    if (before.bits().isKeyBReadable() != after.bits().isKeyBReadable()) {
      messages.add(after.bits().isKeyBReadable() ? "key B is now readable" : "key B is now hidden");
    }
    if (before.bits().isLocked() != after.bits().isLocked()) {
      messages.add(after.bits().isLocked() ? "now locked" : "no longer locked");
    }
    return messages;
  }

  /** What the key can do in one sector and not in the other, such as "write on blocks 4–6". */
  private static List<String> surplus(
      Sector.Valid having,
      Sector.Valid lacking,
      KeyType key,
      Chip chip,
      Function<List<Integer>, String> namer) {
    Rights more = having.rights(chip);
    Rights less = lacking.rights(chip);
    Groups<List<Integer>, Operation> byBlocks = new Groups<>();
    for (Operation operation : Operation.values()) {
      List<Integer> blocks =
          Geometry.dataBlocks(having.number()).stream()
              .filter(
                  block ->
                      more.holders(block, operation)
                          .without(less.holders(block, operation))
                          .has(key))
              .toList();
      if (!blocks.isEmpty()) {
        byBlocks.add(blocks, operation);
      }
    }
    List<String> rights =
        byBlocks.map((blocks, operations) -> Words.and(operations) + " on " + namer.apply(blocks));
    List<String> fields = new ArrayList<>();
    if (more.changeKeys().without(less.changeKeys()).has(key)) {
      fields.add("the keys");
    }
    if (more.changeAccess().without(less.changeAccess()).has(key)) {
      fields.add("the access bits");
    }
    if (!fields.isEmpty()) {
      rights.add("the right to change " + Words.and(fields));
    }
    return rights;
  }
}
