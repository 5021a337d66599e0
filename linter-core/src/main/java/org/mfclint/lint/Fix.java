package org.mfclint.lint;

import org.mfclint.annotation.Internal;
import org.mfclint.card.Bytes;

/** Bytes that mend a finding when they are put at this index of this block. */
@Internal
public record Fix(int block, int index, Bytes bytes) {}
