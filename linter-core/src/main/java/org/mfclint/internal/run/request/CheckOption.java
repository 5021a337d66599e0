package org.mfclint.internal.run.request;

import java.util.Locale;

/** The options that decide what a run finds. Prints as on the command line. */
public enum CheckOption {
  PRESET,
  CHIP,
  FAIL_ON,
  DISABLE,
  SELECT,
  KEYS,
  DESIGN,
  FROM,
  MAGIC,
  FLEET,
  CODE,
  EXCLUDE,
  REAL_ZERO_KEYS,
  CONFIG,
  NO_CONFIG,
  BASELINE,
  WRITE_BASELINE,
  QUIET,
  SHOW_KEYS;

  @Override
  public String toString() {
    return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
