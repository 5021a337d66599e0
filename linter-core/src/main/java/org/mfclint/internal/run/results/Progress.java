package org.mfclint.internal.run.results;

/** Hears how far a run has come. */
@FunctionalInterface
public interface Progress {
  /** So many of a phase's files are done. */
  void update(String phase, int done, int total);
}
