package org.mfclint.lint;

import java.util.List;
import java.util.OptionalInt;
import org.mfclint.annotation.Internal;
import org.mfclint.source.Location;
import org.mfclint.source.SourceMap;
import org.mfclint.text.Words;

/** What one rule found in one sector, or in a card as a whole. */
public final class Finding {
  private final String rule;
  private final Level level;
  private final Place place;
  private final Explanation explanation;
  private final SourceMap source;

  @Internal
  public Finding(String rule, Level level, Place place, Explanation explanation, SourceMap source) {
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

  public Level level() {
    return level;
  }

  public OptionalInt sector() {
    return place.sector() < 0 ? OptionalInt.empty() : OptionalInt.of(place.sector());
  }

  /** The affected blocks, in order. */
  public List<Integer> blocks() {
    return place.affectedBlocks();
  }

  public Message message() {
    return explanation.explain(Words.numbered("block", blocks()));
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

  @Internal
  public Location location() {
    return place.locateIn(source);
  }

  @Internal
  public Place place() {
    return place;
  }

  @Internal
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
