package org.mfclint.internal.run.files;

/** Who may read a file that is written. */
public enum Privacy {
  /** Its owner alone, from its first byte on, since it holds keys. */
  OWNER_ONLY,
  /** Whoever could read the file that it replaces, or as the umask says. */
  AS_USUAL
}
