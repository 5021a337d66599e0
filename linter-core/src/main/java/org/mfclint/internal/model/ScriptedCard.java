package org.mfclint.internal.model;

import java.util.BitSet;
import java.util.List;
import org.mfclint.card.Card;
import org.mfclint.source.Location;
import org.mfclint.source.SourceMap;

/**
 * The card that a script leaves, or one block that it writes on the way.
 *
 * @param written the blocks that the script has written, which are all that it answers for
 * @param faults the commands that go wrong
 */
public record ScriptedCard(
    Card card, SourceMap source, Format format, Stage stage, BitSet written, List<Fault> faults)
    implements Subject {
  /** What became of the bytes. */
  public enum Stage {
    /** They were written, and a later command overwrote them. */
    OVERWRITTEN,
    /** The card would not take all of them. */
    REFUSED,
    /** They are on the card at the end. */
    FINAL
  }

  /**
   * A command that is malformed, or that the card will refuse.
   *
   * @param block negative if it names none on the card
   */
  public record Fault(
      Kind kind, Location at, int block, String what, String consequence, String help) {
    /** Each has its own rule. */
    public enum Kind {
      MALFORMED,
      REFUSED
    }
  }
}
