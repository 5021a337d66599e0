package org.mfclint.internal.read.detect;

import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Document;
import org.mfclint.source.InputException;
import org.mfclint.source.Problem;

/** What becomes of a file, unless it is refused. */
public sealed interface Intake {
  /** It holds this. */
  record Read(Document document) implements Intake {}

  /** It is no card, for this reason. That is an error only if the user has named the file. */
  record Skipped(InputException reason) implements Intake {
    /**
     * The reason in one line. A reader's complaint about a file that is not its own would mislead.
     */
    public String brief() {
      Problem first = reason.problems().get(0);
      return first.at().isInText()
          ? "a few lines like a card's, but no card dump, design or script"
          : first.text();
    }
  }

  /** What a file holds that has to be a card, a design or a script. */
  default Document required() throws InputException {
    if (this instanceof Skipped skipped) {
      throw Unreadable.foreign(skipped.reason());
    }
    return ((Read) this).document();
  }
}
