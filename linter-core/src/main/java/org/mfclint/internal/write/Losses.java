package org.mfclint.internal.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.mfclint.access.Geometry;
import org.mfclint.card.Bytes;
import org.mfclint.card.CardType;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Subject;
import org.mfclint.internal.text.Groups;
import org.mfclint.internal.text.Words;

/** Says exactly which bytes a conversion invents or loses. */
final class Losses {
  private static final List<String> FIELD_NAMES =
      List.of("key A", "the access bits", "the user byte", "key B");

  private Losses() {}

  static List<String> between(CardType type, Bytes before, Subject result) {
    Bytes read = result instanceof Dump dump ? dump.memory() : result.contents();
    Bytes after =
        Bytes.filled(Math.max(before.length(), read.length()), Bytes.UNKNOWN).with(0, read);
    List<String> losses = new ArrayList<>();
    describe(before.length(), i -> before.at(i) == Bytes.UNKNOWN && after.at(i) != Bytes.UNKNOWN)
        .ifPresent(bytes -> losses.add("invent zeros for what is unknown: " + bytes));
    describe(before.length(), i -> before.at(i) != Bytes.UNKNOWN && after.at(i) != before.at(i))
        .ifPresent(bytes -> losses.add("lose " + bytes));
    if (result.card().type() != type) {
      losses.add("turn the " + type.title() + " into a " + result.card().type().title());
    }
    return losses;
  }

  private static Optional<String> describe(int length, IntPredicate affected) {
    Groups<String, Integer> blocks = new Groups<>();
    Groups<String, Integer> sectors = new Groups<>();
    for (int block = 0; block < length / Geometry.BLOCK_SIZE; block++) {
      int start = block * Geometry.BLOCK_SIZE;
      List<Integer> indexes =
          IntStream.range(0, Geometry.BLOCK_SIZE)
              .filter(i -> affected.test(start + i))
              .boxed()
              .toList();
      List<TrailerField> fields =
          Arrays.stream(TrailerField.values())
              .filter(
                  field ->
                      indexes.containsAll(
                          IntStream.range(field.offset(), field.offset() + field.length())
                              .boxed()
                              .toList()))
              .toList();
      if (indexes.size() == Geometry.BLOCK_SIZE) {
        blocks.add("", block);
      } else if (Geometry.isTrailer(block)
          && fields.stream().mapToInt(TrailerField::length).sum() == indexes.size()) {
        for (TrailerField field : fields) {
          sectors.add(FIELD_NAMES.get(field.ordinal()) + " of ", Geometry.sectorOf(block));
        }
      } else if (!indexes.isEmpty()) {
        blocks.add(Words.numbered("byte", indexes) + " of ", block);
      }
    }
    List<String> parts = blocks.map((what, numbers) -> what + Words.numbered("block", numbers));
    parts.addAll(sectors.map((what, numbers) -> what + Words.numbered("sector", numbers)));
    return parts.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", parts));
  }
}
