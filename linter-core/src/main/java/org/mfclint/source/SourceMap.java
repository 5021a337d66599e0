package org.mfclint.source;

/** Says where a byte of the card stands in its input. */
@FunctionalInterface
public interface SourceMap {
  /** The place of a byte in a block; the start of the file for a negative block. */
  Location locate(int block, int index);
}
