package org.mfclint.benchmark;

/** The baseline for start-up: a JVM that does nothing. */
public final class Bare {
  private Bare() {}

  /** Returns at once. */
  public static void main(String[] args) {}
}
