package org.mfclint.internal.read.design;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.mfclint.card.Bytes;
import org.mfclint.internal.read.tree.Node;
import org.mfclint.internal.read.tree.Problems;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.SourceText;
import org.mfclint.internal.text.Words;
import org.mfclint.source.Location;

/** Reads the hex, numbers and text of a design. No message repeats what was typed as hex. */
final class Scalars {
  private final Problems problems;

  Scalars(Problems problems) {
    this.problems = problems;
  }

  /** Hex whose length in bytes passes the test; {@code ??} is a byte that is unknown. */
  Optional<Bytes> hex(Node.@Nullable Field field, IntPredicate rightLength, String remedy) {
    Optional<String> typed = problems.text(field);
    if (field == null || typed.isEmpty()) {
      return Optional.empty();
    }
    String name = "`" + field.name() + "`";
    Optional<String> digits = Hex.digitsOf(typed.get());
    if (digits.isEmpty()) {
      return problems.reject(field.focus(), name + " is not hex in whole bytes", remedy);
    }
    int count = digits.get().length();
    if (count % 2 != 0 || !rightLength.test(count / 2)) {
      String size =
          count % 2 == 0
              ? Words.count(count / 2, "byte") + " (" + count + " hex digits)"
              : Words.count(count, "hex digit");
      return problems.reject(field.focus(), name + " has " + size, remedy);
    }
    if (digits.get().replace("??", "").indexOf('?') >= 0 || digits.get().indexOf('?') % 2 == 1) {
      return problems.reject(
          field.focus(), name + " has half a byte unknown", "write ?? for a whole byte");
    }
    return Optional.of(Bytes.ofDigits(digits.get()));
  }

  /** A decimal number, or a hex one after 0x. */
  Optional<Integer> number(Node.@Nullable Field field, int least, int most) {
    Optional<String> typed = problems.text(field);
    if (field == null || typed.isEmpty()) {
      return Optional.empty();
    }
    String text = typed.get();
    long number =
        text.matches("[-+]?\\d{1,12}")
            ? Long.parseLong(text)
            : text.matches("0[xX]\\p{XDigit}{1,8}")
                ? Long.parseLong(text.substring(2), 16)
                : Long.MAX_VALUE;
    return number >= least && number <= most
        ? Optional.of((int) number)
        : problems.reject(
            field.focus(),
            "`" + field.name() + "` is not a whole number in range",
            "give one from " + least + " to " + most + ", without separators");
  }

  /** Text that goes on the card, where a guess at its encoding would be written for good. */
  Optional<String> cardText(Node.@Nullable Field field) {
    Optional<String> text = problems.text(field);
    return field != null
            && text.filter(typed -> typed.indexOf(SourceText.UNREADABLE) >= 0).isPresent()
        ? problems.reject(
            field.focus(),
            "`" + field.name() + "` has characters in an unknown encoding",
            "save the file as UTF-8")
        : text;
  }

  /** The one of several fields that is given. */
  Optional<Node.Field> oneOf(
      Map<String, Node.Field> fields, List<String> names, String what, Location at) {
    List<Node.Field> given =
        fields.values().stream().filter(field -> names.contains(field.name())).toList();
    if (given.size() == 1) {
      return Optional.of(given.get(0));
    }
    // A misspelt field has had its error already.
    return given.isEmpty()
            && !fields.isEmpty()
            && !fields.containsKey("address")
            && !fields.containsKey("language")
        ? Optional.empty()
        : problems.reject(
            at, what + " needs exactly one kind of content", "give " + Words.or(names));
  }
}
