package org.mfclint.internal.read.tree;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.mfclint.card.CardType;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.secrets.MaskedLine;
import org.mfclint.internal.text.SourceText;
import org.mfclint.internal.text.Spelling;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;
import org.mfclint.source.Problem;

/** Reads nodes as what they should be, and collects all of a file's errors along the way. */
public final class Problems {
  private static final List<String> EXPECT_WORDS = List.of("expect", "can", "never");
  private static final int MOST = 100;
  private static final int LONG_TEXT = 256;
  // A longer number may be half of a key.
  private static final int LONGEST_NUMBER = 1000;
  private static final int MOST_LONG_TEXT = 1 << 18;
  private static final Pattern RANGE =
      Pattern.compile("\\s*(\\d{1,9})\\s*(?:[-–]\\s*(\\d{1,9})\\s*)?");

  private final @Nullable SourceText text;
  private final List<Problem> found = new ArrayList<>();
  // An alias may bring one long text to be read a thousand times.
  private final IdentityHashMap<String, SortedSet<Integer>> blocksRead = new IdentityHashMap<>();
  private long charactersRead;

  private Problems(@Nullable SourceText text) {
    this.text = text;
  }

  /** Collects problems whose lines in this text may be quoted. */
  public static Problems in(SourceText text) {
    return new Problems(text);
  }

  /** Collects problems of which only the first is told, without its line. */
  public static Problems withoutExcerpts() {
    return new Problems(null);
  }

  /** A sequence's items; a lone value stands for a list of one. */
  public static List<Node> itemsOf(Node node) {
    return node instanceof Node.Sequence sequence
        ? sequence.items()
        : node.isLeftOut() ? List.of() : List.of(node);
  }

  /** Records a problem once, though an alias or a range of sectors may meet it many times. */
  public void add(Location at, String message, String remedy) {
    Problem problem = new Problem(at, message, remedy);
    if (found.size() <= MOST && !found.contains(problem)) {
      found.add(
          found.size() < MOST
              ? problem
              : new Problem(at.point(), "more errors", "fix the first " + MOST + " to see them"));
    }
  }

  /** Records a problem, for a reader that then has nothing to return. */
  public <T> Optional<T> reject(Location at, String message, String remedy) {
    add(at, message, remedy);
    return Optional.empty();
  }

  /** A problem after which reading cannot go on, with those found so far. */
  public InputException fatal(Location at, String message, String remedy) {
    found.add(new Problem(at, message, remedy));
    return refusal();
  }

  /** Refuses the file if a problem was recorded. */
  public void throwIfAny() throws InputException {
    if (!found.isEmpty()) {
      throw refusal();
    }
  }

  private InputException refusal() {
    found.sort(
        Comparator.comparing((Problem problem) -> problem.at().file())
            .thenComparingInt(problem -> problem.at().line())
            .thenComparingInt(problem -> problem.at().column()));
    Problem first = found.get(0);
    return text == null
        ? Unreadable.at(first.at(), first.message(), first.remedy())
        : Unreadable.in(text, found);
  }

  /** The fields of a mapping, whatever their names. One that is left out has none. */
  public Map<String, Node.Field> entries(Node node, String what, String example) {
    if (node instanceof Node.Mapping mapping) {
      return mapping.fields();
    }
    if (!node.isLeftOut()) {
      add(node.at(), what + " has to be a mapping", "write it like " + example);
    }
    return Map.of();
  }

  /** The fields of a mapping, with an error for each that is not among the known ones. */
  public Map<String, Node.Field> fields(Node node, String what, List<String> known) {
    Map<String, Node.Field> fields = entries(node, what, "`" + known.get(0) + ": …`");
    for (Node.Field field : fields.values()) {
      if (field.value().isLeftOut() && field.name().matches("(0[xX])?\\p{XDigit}{1,3}")) {
        // It is not quoted, since it may be a byte of a key.
        add(
            node.at(),
            "a value without a field in " + what,
            "put a list in [brackets], and hex with commas in quotes");
      } else if (!known.contains(field.name())
          && EXPECT_WORDS.contains(field.name())
          && !what.contains("config")) {
        addBadlyIndented(field.name(), field.at());
      } else if (!known.contains(field.name())) {
        add(
            field.at(),
            "unknown field " + MaskedLine.quote(field.name()) + " in " + what,
            field.name().contains(":")
                ? "put a space after the colon"
                : Spelling.suggest(field.name(), known));
      }
    }
    return fields;
  }

  private void addBadlyIndented(String name, Location at) {
    add(
        at,
        "`" + name + "` is badly indented",
        name.equals("expect")
            ? "it belongs to a sector, at the level of `access`"
            : "it belongs to an item of `expect`, at the level of `key`");
  }

  /** The fields at the top of a file, where those that start with x- are free for anchors. */
  public Map<String, Node.Field> topFields(Node root, String what, List<String> known) {
    Map<String, Node.Field> own =
        new LinkedHashMap<>(entries(root, what, "`" + known.get(0) + ": …`"));
    own.keySet().removeIf(name -> name.startsWith("x-"));
    Map<String, Node.Field> fields = fields(new Node.Mapping(own, root.at()), what, known);
    Node.Field version = fields.get("mfclint");
    if (version != null && text(version).filter(number -> !number.equals("1")).isPresent()) {
      add(
          version.focus(),
          "this release reads only format version 1",
          "write `mfclint: 1`, or upgrade mfclint");
    }
    return fields;
  }

  /** The text of a field that is there and has a single value. */
  public Optional<String> text(Node.@Nullable Field field) {
    if (field == null) {
      return Optional.empty();
    }
    if (field.value() instanceof Node.Scalar scalar && isTooMuch(scalar.text())) {
      return Optional.empty();
    }
    if (field.value() instanceof Node.Scalar scalar && !scalar.text().isBlank()) {
      return Optional.of(scalar.text());
    }
    return reject(
        field.at(),
        MaskedLine.quote(field.name()) + " needs a single value",
        "give it one, or leave it out");
  }

  // A file that is refused already is not worth more work than its own length.
  private boolean isTooMuch(String typed) {
    charactersRead += found.isEmpty() || typed.length() < LONG_TEXT ? 0 : typed.length();
    return typed.length() >= LONG_TEXT && charactersRead > MOST_LONG_TEXT;
  }

  /** Each item of a field that holds a list or a lone value, as a field of the same name. */
  public List<Node.Field> items(Node.@Nullable Field field) {
    return field == null
        ? List.of()
        : itemsOf(field.value()).stream()
            .map(item -> new Node.Field(field.name(), item.at(), item))
            .toList();
  }

  /** The choice that was typed, or a problem that suggests the nearest one. */
  public <T> Optional<T> choice(Node.@Nullable Field field, String what, Collection<T> choices) {
    return field == null
        ? Optional.empty()
        : text(field).flatMap(typed -> choice(typed, field.focus(), what, choices));
  }

  /** The choice that was typed, or a problem that suggests the nearest one. */
  public <T> Optional<T> choice(String typed, Location at, String what, Collection<T> choices) {
    return Spelling.find(typed, choices)
        .or(
            () ->
                reject(
                    at,
                    "unknown " + what + " " + MaskedLine.quote(typed),
                    Spelling.suggest(typed, choices)));
  }

  /** The numbers in a field such as {@code 4}, {@code 0,3-15} or a list of those. */
  public SortedSet<Integer> numbers(Node.Field field, String noun, CardType card, int limit) {
    SortedSet<Integer> numbers = new TreeSet<>();
    List<Node.Field> items = items(field);
    if (items.isEmpty()) {
      add(
          field.at(),
          MaskedLine.quote(field.name()) + " names no " + noun,
          "give a number or a range, or leave it out");
    }
    for (Node.Field item : items) {
      text(item).ifPresent(typed -> numbers.addAll(numbers(typed, item.at(), noun, card, limit)));
    }
    return numbers;
  }

  /** The numbers below the limit in a text such as {@code 0,3-15}, each of which may come once. */
  public SortedSet<Integer> numbers(
      String typed, Location at, String noun, CardType card, int limit) {
    if (typed.length() < LONG_TEXT || !noun.equals("block")) {
      return readNumbers(typed, at, noun, card, limit);
    }
    return new TreeSet<>(
        blocksRead.computeIfAbsent(typed, text -> readNumbers(text, at, noun, card, limit)));
  }

  private SortedSet<Integer> readNumbers(
      String typed, Location at, String noun, CardType card, int limit) {
    SortedSet<Integer> numbers = new TreeSet<>();
    if (typed.equals("expect")) {
      addBadlyIndented(typed, at);
      return numbers;
    }
    for (String part : typed.split(",", -1)) {
      Matcher range = RANGE.matcher(part);
      int first = range.matches() ? Integer.parseInt(range.group(1)) : -1;
      int last = first < 0 || range.group(2) == null ? first : Integer.parseInt(range.group(2));
      if (first < 0 || last < first) {
        add(
            at,
            MaskedLine.quote(typed) + " is not a " + noun + " number or a rising range",
            "write it like 4, 1-3 or 0,5-7");
        break;
      }
      if (last >= limit) {
        add(
            at,
            (last < LONGEST_NUMBER ? noun + " " + last : "this " + noun)
                + " is beyond a "
                + card.title()
                + " card",
            "its last "
                + noun
                + " is "
                + (limit - 1)
                + (text != null
                        && last
                            < (noun.equals("block")
                                ? CardType.CLASSIC_4K.blocks()
                                : CardType.CLASSIC_4K.sectors())
                    ? "; for a larger card, write `card: 4k`"
                    : ""));
      }
      for (int number = first; number <= Math.min(last, limit - 1); number++) {
        if (!numbers.add(number)) {
          add(at, noun + " " + number + " is given twice", "name it once");
        }
      }
    }
    return numbers;
  }
}
