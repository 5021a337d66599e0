package org.mfclint.internal.run.results;

import java.util.Locale;
import org.mfclint.lint.Level;

/** The least level at which a finding fails a run. */
public enum FailOn {
  ERROR,
  WARNING,
  NOTE,
  NEVER;

  /** Whether a finding of this level fails the run. */
  public boolean includes(Level level) {
    return this != NEVER && level.ordinal() <= ordinal();
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
