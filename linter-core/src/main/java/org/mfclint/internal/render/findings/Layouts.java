package org.mfclint.internal.render.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.CardType;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.text.Printable;
import org.mfclint.internal.text.Words;

/** Groups cards by their size and access bytes, so that the odd ones stand out. */
public final class Layouts {
  private static final int MOST_NAMED = 5;
  private static final int MOST_LISTED = 20;
  private static final int MOST_VALUES = 6;

  /** The cards that have one layout, numbered from 1 as they were first met. */
  public static final class Group {
    public final int number;
    final CardType type;
    final Bytes access;
    final List<String> firstFiles = new ArrayList<>();
    public int cards;

    private Group(int number, CardType type, Bytes access) {
      this.number = number;
      this.type = type;
      this.access = access;
    }

    /** The group's files if they are few, or else one of them. */
    public String files() {
      return cards > MOST_NAMED ? "such as " + firstFiles.get(0) : String.join(", ", firstFiles);
    }

    private Bytes of(int sector) {
      return access.slice(3 * sector, 3);
    }
  }

  private final Map<Bytes, Group> groups = new LinkedHashMap<>();

  /** Returns the number of the card's group. */
  public int add(String file, Card card) {
    List<Bytes> fields = new ArrayList<>();
    for (Sector sector : card.sectors()) {
      // Invalid bytes may be part of a key that has moved there.
      fields.add(
          sector instanceof Sector.Invalid
              ? Bytes.filled(3, 0)
              : TrailerField.ACCESS.in(sector.trailer()));
    }
    Group group =
        groups.computeIfAbsent(
            Bytes.join(fields), access -> new Group(groups.size() + 1, card.type(), access));
    if (group.cards++ < MOST_NAMED) {
      group.firstFiles.add(file);
    }
    return group.number;
  }

  /** The largest group first. */
  public List<Group> groups() {
    return groups.values().stream().sorted(Comparator.comparingInt(group -> -group.cards)).toList();
  }

  /** A layout in full, or where it departs from the commonest if that is shorter. */
  public static String describe(Group group, Group commonest) {
    List<Integer> all = IntStream.range(0, group.type.sectors()).boxed().toList();
    List<Integer> departing =
        group.type == commonest.type
            ? all.stream().filter(sector -> !group.of(sector).equals(commonest.of(sector))).toList()
            : all;
    boolean inFull = departing.isEmpty() || 2 * departing.size() > all.size();
    Map<String, List<Integer>> byValue = new LinkedHashMap<>();
    (inFull ? all : departing)
        .forEach(
            sector ->
                byValue
                    .computeIfAbsent(
                        group.of(sector).isAll(0) ? "invalid bits" : group.of(sector).spaced(),
                        unused -> new ArrayList<>())
                    .add(sector));
    return (inFull ? group.type.title() + " with " : "as the commonest, but ")
        + byValue.entrySet().stream()
            .limit(MOST_VALUES)
            .map(entry -> entry.getKey() + " in " + Words.numbered("sector", entry.getValue()))
            .collect(Collectors.joining("; "))
        + (byValue.size() > MOST_VALUES ? "; …" : "");
  }

  /** Of very many layouts, the commonest and the rarest are the ones to see. */
  String asText(Palette palette) {
    List<Group> sorted = groups();
    StringBuilder text = new StringBuilder(palette.bold("    cards  access layout")).append('\n');
    for (int i = 0; i < sorted.size(); i++) {
      Group group = sorted.get(i);
      if (i < MOST_LISTED / 2 || i >= sorted.size() - MOST_LISTED / 2) {
        text.append(Words.rightAligned(Words.number(group.cards), 9)).append("  ");
        text.append(
                String.join(
                    "\n" + " ".repeat(11),
                    Words.wrap(describe(group, sorted.get(0)), palette.width() - 11)))
            .append('\n');
        text.append(" ".repeat(11)).append(palette.dim(Printable.of(group.files()))).append('\n');
      } else if (i == MOST_LISTED / 2) {
        text.append("        …  ")
            .append(Words.count(sorted.size() - MOST_LISTED, "more layout"))
            .append("; the HTML report has them all\n");
      }
    }
    return sorted.isEmpty() ? "" : text + "\n";
  }
}
