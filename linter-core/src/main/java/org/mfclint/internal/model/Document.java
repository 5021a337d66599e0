package org.mfclint.internal.model;

import java.util.List;
import java.util.Optional;
import org.mfclint.card.Card;
import org.mfclint.internal.text.SourceText;

/**
 * What one file holds.
 *
 * @param subjects the things to judge; the last is the card that the file describes as a whole
 * @param text the lines that findings may quote; a dump has none, since its bytes are shown instead
 */
public record Document(Format format, List<Subject> subjects, Optional<SourceText> text) {
  /** A file that holds one dump. */
  public static Document of(Dump dump) {
    return new Document(dump.format(), List.of(dump), Optional.empty());
  }

  /** The card that the file describes as a whole. */
  public Subject whole() {
    return subjects.get(subjects.size() - 1);
  }

  /** The bytes of {@link #whole}. */
  public Card card() {
    return whole().card();
  }

  /** The design, if the file is one. */
  public Optional<Design> asDesign() {
    return whole().asDesign();
  }
}
