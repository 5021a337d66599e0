package org.mfclint.internal.model;

import java.util.List;
import org.mfclint.lint.Place;

/**
 * How a dump compares with a design.
 *
 * @param unverified what the dump or the environment does not tell, and so is not taken as equal
 */
public record Conformance(Design design, List<Departure> departures, List<String> unverified) {
  /** One way in which the dump is not as designed. No text holds a secret key. */
  public record Departure(Place place, String what, String remedy) {}
}
