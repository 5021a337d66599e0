package org.mfclint.internal.read.dump;

import java.util.Optional;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;

/** A reader for one kind of text dump. */
interface TextFormat {
  /** Empty where the text is not of this kind; an exception where it is, but cannot be read. */
  Optional<Dump> read(SourceText text) throws InputException;
}
