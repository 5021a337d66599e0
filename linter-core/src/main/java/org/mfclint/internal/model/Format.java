package org.mfclint.internal.model;

import java.util.Locale;

/** The kinds of file that hold a card. Prints as in the JSON report. */
public enum Format {
  RAW,
  EML,
  PROXMARK_JSON,
  FLIPPER,
  MCT,
  CHAMELEON_JSON,
  METRODROID_JSON,
  CONSOLE,
  DESIGN;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
