package org.mfclint.source;

/** One reason why an input cannot be read. The remedy may be empty. */
public record Problem(Location at, String message, String remedy) {
  /** Message and remedy in one sentence. */
  public String text() {
    return remedy.isEmpty() ? message : message + "; " + remedy;
  }
}
