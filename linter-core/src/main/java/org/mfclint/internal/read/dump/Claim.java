package org.mfclint.internal.read.dump;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;

/**
 * A reader's reason to take a text as its own. The best claim wins, and its errors are final.
 *
 * @param what the kind of text, in words
 * @param lines the numbers of the lines that the reader accounts for
 */
public record Claim(String what, Strength strength, BitSet lines, Reading reading) {
  // Fewer lines than a sector has are a title or a remark.
  private static final int LEAST_RIVAL_LINES = 4;

  /** How sure a reader is. */
  public enum Strength {
    /** A sign that a title or a remark may have too. */
    FAINT,
    /** Rows of a card's bytes. */
    ROWS,
    /** Commands that may change a card. Rows beside them are their answers. */
    COMMANDS,
    /** The format's own mark. */
    MARKED
  }

  /** Reads the text, once the claim has won. */
  @FunctionalInterface
  public interface Reading {
    /** What the text holds. */
    Document read() throws InputException;
  }

  /** The strongest claim; of equally strong ones that with the most lines, and then the first. */
  public static Optional<Claim> best(List<Claim> claims) {
    return claims.stream().reduce((best, next) -> next.beats(best) ? next : best);
  }

  private boolean beats(Claim other) {
    return strength != other.strength
        ? strength.compareTo(other.strength) > 0
        : strength != Strength.FAINT && lines.cardinality() > other.lines.cardinality();
  }

  /** Reads the text, unless that would pass over what another reader found in it. */
  public Document readAmong(List<Claim> claims, SourceText text) throws InputException {
    for (Claim rival : claims) {
      BitSet passedOver = (BitSet) rival.lines.clone();
      passedOver.andNot(lines);
      if (rival.strength != Strength.FAINT
          && rival.strength != Strength.COMMANDS
          && passedOver.cardinality() >= LEAST_RIVAL_LINES) {
        throw Unreadable.at(
            text.locate(passedOver.nextSetBit(0)),
            "the file holds both " + what + " and " + rival.what,
            "keep one to a file, or put # before the other's lines");
      }
    }
    return reading.read();
  }
}
