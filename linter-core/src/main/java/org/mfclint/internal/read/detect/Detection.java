package org.mfclint.internal.read.detect;

import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Document;
import org.mfclint.source.InputException;

/**
 * What a file's content shows it to be.
 *
 * @param what the kind of file in words; for one that no reader reads, the reason
 * @param reading fails with that reason if no reader reads the file
 */
public record Detection(Kind kind, String what, Reading reading) {
  /** The rows of {@link Handling}'s table. */
  public enum Kind {
    /** It is a reader's own, on strong evidence. */
    CLAIMED,
    /** A reader may read it, but a few lines like these can be anywhere. */
    FAINT,
    /** Bytes or rows of hex that only their number makes a dump. */
    BARE,
    /** There is strong evidence of a card, and no reader for it. */
    SUSPECT,
    /** The content is out of reach: encrypted, or only a pointer or a link to it is here. */
    HIDDEN,
    /** It has another format's mark, or is a key file or another kind of tag. */
    OTHER_KIND,
    /** Nothing in it tells of a card. */
    UNRELATED,
    /** The system does not let it be read. */
    UNOPENED
  }

  /** Reads the file. */
  @FunctionalInterface
  public interface Reading {
    /** What the file holds. */
    Document read() throws InputException;
  }

  /** A file that no reader reads, for this reason. */
  public static Detection unread(Kind kind, String reason) {
    return new Detection(
        kind,
        reason,
        () -> {
          throw Unreadable.damaged(reason);
        });
  }

  /** Whether there is strong evidence of a card, a design or a script. */
  public boolean isStrong() {
    return kind == Kind.CLAIMED || kind == Kind.SUSPECT;
  }
}
