package org.mfclint.internal.read.dump;

import java.util.Optional;
import org.mfclint.internal.read.detect.Claim;
import org.mfclint.internal.text.SourceText;

/** A reader for one kind of text dump. */
interface TextFormat {
  /** Empty where the text, whose comment lines are blank, shows no sign of this kind. */
  Optional<Claim> claim(SourceText text);
}
