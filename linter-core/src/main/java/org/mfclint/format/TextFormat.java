package org.mfclint.format;

import java.util.Optional;
import org.mfclint.source.InputException;
import org.mfclint.source.SourceText;

/** A reader for one kind of text dump. */
interface TextFormat {
  /** Empty where the text is not of this kind; an exception where it is, but cannot be read. */
  Optional<Dump> read(SourceText text) throws InputException;
}
