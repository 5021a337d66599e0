package org.mfclint.access;

/** What can be done to a trailer, in the order of the data sheet's columns. */
public enum TrailerOperation {
  WRITE_KEY_A,
  READ_ACCESS,
  /** Covers the user byte too. */
  WRITE_ACCESS,
  READ_KEY_B,
  WRITE_KEY_B
}
