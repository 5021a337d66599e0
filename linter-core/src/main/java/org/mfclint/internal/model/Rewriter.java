package org.mfclint.internal.model;

import java.util.List;
import org.mfclint.card.Bytes;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.source.InputException;

/** Says how to edit a file so that it holds other bytes, and leaves all else in it as it is. */
@FunctionalInterface
public interface Rewriter {
  /** For a file that cannot be edited. */
  Rewriter NONE =
      wanted -> {
        throw Unreadable.damaged("mfclint cannot edit this kind of file");
      };

  /**
   * The changes that give the card this memory.
   *
   * @throws InputException with the reason, if the file cannot be edited so
   */
  List<Replacement> toHold(Bytes wanted) throws InputException;
}
