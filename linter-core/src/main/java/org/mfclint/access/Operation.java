package org.mfclint.access;

import java.util.Locale;

/** What can be done to a data block, in the order of the data sheet's columns. */
public enum Operation {
  READ,
  WRITE,
  INCREMENT,
  /** One right covers decrement, transfer and restore. */
  DECREMENT;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
