package org.mfclint.lint;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import org.mfclint.internal.text.Words;
import org.mfclint.source.Location;
import org.mfclint.source.SourceMap;

/** What one rule found in one sector, or in a card as a whole. */
public final class Finding {
  private final String rule;
  private final Level level;
  private final Place place;
  private final Explanation explanation;
  private final SourceMap source;
  private final Supplier<Optional<Edit>> edit;

  /** A finding at a place on the card, which the source map turns into a place in the file. */
  public Finding(
      String rule,
      Level level,
      Place place,
      Explanation explanation,
      Supplier<Optional<Edit>> edit,
      SourceMap source) {
    this.edit = edit;
    this.rule = rule;
    this.level = level;
    this.place = place;
    this.explanation = explanation;
    this.source = source;
  }

  /** The rule's id. */
  public String rule() {
    return rule;
  }

  /** How much it matters under the preset and configuration. */
  public Level level() {
    return level;
  }

  /** Its sector; empty for the card as a whole. */
  public OptionalInt sector() {
    return place.sector() < 0 ? OptionalInt.empty() : OptionalInt.of(place.sector());
  }

  /** The affected blocks, in order. */
  public List<Integer> blocks() {
    return place.affectedBlocks();
  }

  /** Its words, which are built on each call. */
  public Message message() {
    return explanation.explain(Words.numbered("block", blocks()));
  }

  /** The bytes that fix it, where the rule knows them. */
  public Optional<Edit> edit() {
    return edit.get();
  }

  /** The line from 1, in a text input. */
  public OptionalInt line() {
    return location().isInText() ? OptionalInt.of(location().line()) : OptionalInt.empty();
  }

  /** The column from 1, in a text input. */
  public OptionalInt column() {
    return location().isInText() ? OptionalInt.of(location().column()) : OptionalInt.empty();
  }

  /** The byte offset, in a binary input. */
  public OptionalInt offset() {
    return location().isInText()
        ? OptionalInt.empty()
        : OptionalInt.of(Math.max(0, location().offset()));
  }

  /** Where it is in the file. */
  public Location location() {
    return place.locateIn(source);
  }

  /** Where it is on the card. */
  public Place place() {
    return place;
  }

  /** What builds its words, for a report that names the blocks in another way. */
  public Explanation explanation() {
    return explanation;
  }

  /** Such as "error[frozen-sector]: sector 3: …". */
  @Override
  public String toString() {
    return level
        + "["
        + rule
        + "]: "
        + (place.sector() < 0 ? "" : "sector " + place.sector() + ": ")
        + message().headline();
  }
}
