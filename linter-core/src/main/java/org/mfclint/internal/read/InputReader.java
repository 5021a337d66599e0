package org.mfclint.internal.read;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.Limits;
import org.mfclint.internal.model.Unreadable;
import org.mfclint.internal.read.design.DesignReader;
import org.mfclint.internal.read.design.DesignSigns;
import org.mfclint.internal.read.dump.RawReader;
import org.mfclint.internal.read.dump.TextDumps;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;

/** Reads bytes as whatever they are. A file's name only decides how much a refusal matters. */
public final class InputReader {
  private final DesignReader designs;

  /** A design's waivers may name these rules, and its keys these environment variables. */
  public InputReader(Collection<String> ruleIds, Map<String, String> environment) {
    this.designs = new DesignReader(ruleIds, environment);
  }

  /** What the bytes hold, whatever their format. */
  public Document read(String name, byte[] bytes) throws InputException {
    Limits.requireSize(bytes.length);
    Optional<SourceText> text = SourceText.decode(bytes, RawReader.isDumpLength(bytes.length));
    if (text.isPresent()) {
      return read(FileKind.of(name), text.get());
    }
    try {
      return Document.of(RawReader.read(bytes));
    } catch (InputException e) {
      throw FileKind.of(name) == FileKind.CARD && RawReader.mayBeDamagedDump(bytes)
          ? Unreadable.damaged(e)
          : e;
    }
  }

  private Document read(FileKind kind, SourceText text) throws InputException {
    if (text.find(line -> true) == 0) {
      String empty = "the file is empty";
      throw kind.mayHoldCard() ? Unreadable.damaged(empty) : Unreadable.foreign(empty);
    }
    if (DesignSigns.hasTopField(text)) {
      return designOrTitledDump(text);
    }
    try {
      return Document.of(TextDumps.read(text));
    } catch (InputException e) {
      if (e.isForeign() && DesignSigns.hasSectorField(text)) {
        return design(text);
      }
      if (e.isForeign() && kind == FileKind.YAML) {
        // YAML that cannot be parsed is not plainly something else.
        DesignReader.requireWellFormed(text);
        throw Unreadable.foreign("YAML that is no card design: it has no `sectors`");
      }
      throw e;
    }
  }

  // A dump's title may read like a design's field, as in "card: 1K canteen".
  private Document designOrTitledDump(SourceText text) throws InputException {
    try {
      return design(text);
    } catch (InputException asDesign) {
      try {
        return Document.of(TextDumps.read(text));
      } catch (InputException asDump) {
        throw asDesign;
      }
    }
  }

  private Document design(SourceText text) throws InputException {
    return new Document(Format.DESIGN, List.of(designs.read(text)), Optional.of(text));
  }
}
