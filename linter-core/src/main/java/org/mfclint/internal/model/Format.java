package org.mfclint.internal.model;

import java.util.Locale;

/** The kinds of file that mfclint reads. Prints as in the JSON report. */
public enum Format {
  RAW,
  EML,
  PROXMARK_JSON,
  FLIPPER,
  MCT,
  CHAMELEON_JSON,
  METRODROID_JSON,
  CONSOLE,
  DESIGN,
  APDU,
  PROXMARK_SCRIPT,
  CODE;

  /** Whether it is a list of commands for a card. */
  public boolean isScript() {
    return this == APDU || this == PROXMARK_SCRIPT;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
