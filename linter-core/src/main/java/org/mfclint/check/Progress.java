package org.mfclint.check;

/** Hears how far a run has come. */
@FunctionalInterface
public interface Progress {
  void update(String phase, int done, int total);
}
