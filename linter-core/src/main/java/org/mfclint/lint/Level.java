package org.mfclint.lint;

import java.util.Locale;

/** How much a finding matters, from most to least. */
public enum Level {
  ERROR,
  WARNING,
  NOTE;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
