package org.mfclint.access;

/** One of a sector's two keys. */
public enum KeyType {
  A,
  B
}
