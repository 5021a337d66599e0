package org.mfclint.internal.model;

import org.mfclint.internal.secrets.MaskedLine;
import org.mfclint.source.Location;

/** What the reader of a script or a program knows of each of its lines. */
@FunctionalInterface
public interface LineMarks {
  /** For a file that has no such lines. */
  LineMarks NONE = (line, number) -> {};

  /** Marks what is harmless and what is secret in the line with this number. */
  void mark(MaskedLine line, int number);

  /** Shows a place, if it is in the line with this number. */
  static void show(MaskedLine line, int number, Location place) {
    if (place.line() == number) {
      line.show(place.column() - 1, place.column() - 1 + place.length());
    }
  }
}
