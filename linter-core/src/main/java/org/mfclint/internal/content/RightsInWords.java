package org.mfclint.internal.content;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.mfclint.access.AccessBits;
import org.mfclint.access.Condition;
import org.mfclint.access.Keys;
import org.mfclint.access.Operation;
import org.mfclint.access.Rights;
import org.mfclint.access.TrailerOperation;
import org.mfclint.internal.text.Words;

/** Finds the condition that gives exactly the rights that someone spells out. */
public enum RightsInWords {
  DATA,
  TRAILER;

  private static final List<String> DATA_RIGHTS =
      List.of("read", "write", "increment", "decrement");
  private static final List<String> TRAILER_RIGHTS =
      List.of("writeKeys", "writeAccess", "readKeyB", "readAccess");
  private static final List<TrailerOperation> TRAILER_COLUMNS =
      List.of(
          TrailerOperation.WRITE_KEY_A,
          TrailerOperation.WRITE_ACCESS,
          TrailerOperation.READ_KEY_B,
          TrailerOperation.READ_ACCESS);

  /** The names of the rights that can be asked for. */
  public List<String> rights() {
    return this == DATA ? DATA_RIGHTS : TRAILER_RIGHTS;
  }

  /** Reads {@code A}, {@code B}, {@code A|B} or {@code never}, and their usual spellings. */
  public static Optional<Keys> parseKeys(String typed) {
    return switch (typed.replace(" ", "").toUpperCase(Locale.ROOT)) {
      case "A" -> Optional.of(Keys.A);
      case "B" -> Optional.of(Keys.B);
      case "A|B", "B|A", "AB", "BOTH" -> Optional.of(Keys.BOTH);
      case "NEVER", "NONE" -> Optional.of(Keys.NEVER);
      default -> Optional.empty();
    };
  }

  /** The condition with these rights; of several, one that hides key B. */
  public Optional<Condition> find(Map<String, Keys> wanted) {
    List<Condition> fitting = within(wanted, 0);
    return fitting.stream()
        .filter(condition -> !AccessBits.of(condition, condition).isKeyBReadable())
        .findFirst()
        .or(() -> fitting.stream().findFirst());
  }

  /** The remedy for rights that no condition gives. */
  public String nearest(Map<String, Keys> wanted) {
    List<Condition> nearest = List.of();
    for (int distance = 0; nearest.isEmpty(); distance++) {
      nearest = within(wanted, distance);
    }
    // One that gives all that was asked for is of interest, even if it gives much more.
    Stream<Condition> giving =
        Arrays.stream(Condition.values())
            .filter(
                condition ->
                    wanted.entrySet().stream()
                        .allMatch(right -> printed(condition, right.getKey()) == right.getValue()));
    return "the nearest: "
        + Words.or(Stream.concat(giving, nearest.stream()).distinct().map(this::describe).toList());
  }

  private List<Condition> within(Map<String, Keys> wanted, int differences) {
    return Arrays.stream(Condition.values())
        .filter(condition -> differences(condition, wanted) <= differences)
        .toList();
  }

  private int differences(Condition condition, Map<String, Keys> wanted) {
    int differences = 0;
    for (String right : rights()) {
      if ((wanted.containsKey(right) || isNeverUnlessGiven(right))
          && printed(condition, right) != wanted.getOrDefault(right, Keys.NEVER)) {
        differences++;
      }
    }
    return differences;
  }

  /** Whether a right has to be named. What a trailer lets one read follows from the rest. */
  public boolean isNeverUnlessGiven(String right) {
    return this == DATA || right.startsWith("write");
  }

  /** Who has a right under a condition, as the data sheet prints it. */
  public Keys printed(Condition condition, String right) {
    int column = rights().indexOf(right);
    Rights table = Rights.asPrinted(AccessBits.of(condition, condition));
    return this == DATA
        ? table.logins(1, Operation.values()[column])
        : table.trailer(TRAILER_COLUMNS.get(column));
  }

  /** A condition with its rights, as a design would spell them. */
  public String describe(Condition condition) {
    List<String> given = new ArrayList<>();
    for (String right : rights()) {
      Keys keys = printed(condition, right);
      if (keys != Keys.NEVER && isNeverUnlessGiven(right)) {
        given.add(right + ": " + keys);
      }
    }
    return condition + " {" + String.join(", ", given) + "}";
  }
}
