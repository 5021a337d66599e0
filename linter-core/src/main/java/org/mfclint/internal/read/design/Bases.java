package org.mfclint.internal.read.design;

import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;

/** Gives the designs that one extends. */
@FunctionalInterface
public interface Bases {
  /** For an input that has no files beside it. */
  Bases NONE =
      path -> {
        throw Unreadable.damaged("this input has no folder");
      };

  /** The text of the file with this path from the input's folder. */
  SourceText read(String path) throws InputException;
}
