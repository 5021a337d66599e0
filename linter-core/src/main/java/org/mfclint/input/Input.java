package org.mfclint.input;

import java.util.Optional;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.content.Header;
import org.mfclint.content.Identity;
import org.mfclint.design.Design;
import org.mfclint.format.Dump;
import org.mfclint.format.Format;
import org.mfclint.source.SourceMap;
import org.mfclint.source.SourceText;

/** A card with all that its file says of it: it came from a dump or from a design. */
public sealed interface Input {
  Card card();

  Format format();

  SourceMap source();

  /** The card's memory with any hidden maker sectors. */
  default Bytes contents() {
    return this instanceof OfDump of ? of.dump().contents() : card().memory();
  }

  default Header header() {
    return this instanceof OfDump of ? of.dump().header() : Header.NONE;
  }

  default Optional<Design> asDesign() {
    return this instanceof OfDesign of ? Optional.of(of.design()) : Optional.empty();
  }

  default Identity identity() {
    return Identity.of(card().block(0), header());
  }

  /** A dump. */
  record OfDump(Dump dump) implements Input {
    @Override
    public Card card() {
      return dump.card();
    }

    @Override
    public Format format() {
      return dump.format();
    }

    @Override
    public SourceMap source() {
      return dump.source();
    }
  }

  /** A design, with its text for excerpts. */
  record OfDesign(Design design, SourceText text) implements Input {
    @Override
    public Card card() {
      return design.card();
    }

    @Override
    public Format format() {
      return Format.DESIGN;
    }

    @Override
    public SourceMap source() {
      return design.source();
    }
  }
}
