package org.mfclint.lint;

import java.util.Locale;

/** Why a card is being checked, which gives each rule its level. */
public enum Preset {
  /** The file is about to be written to a card. */
  PREFLIGHT,
  /** The file is a production profile. */
  ISSUANCE,
  /** The card exists already. */
  FORENSIC;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
