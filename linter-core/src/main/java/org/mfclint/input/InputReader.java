package org.mfclint.input;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import org.mfclint.design.DesignReader;
import org.mfclint.design.DesignSigns;
import org.mfclint.format.RawReader;
import org.mfclint.format.TextDumps;
import org.mfclint.source.InputException;
import org.mfclint.source.Limits;
import org.mfclint.source.SourceText;

/** Reads bytes as whatever they are. A file's name only decides how much a refusal matters. */
public final class InputReader {
  private final DesignReader designs;

  /** A design's waivers may name these rules, and its keys these environment variables. */
  public InputReader(Collection<String> ruleIds, Map<String, String> environment) {
    this.designs = new DesignReader(ruleIds, environment);
  }

  public Input read(InputFile file) throws InputException {
    return read(file.name(), file.bytes());
  }

  public Input read(String name, byte[] bytes) throws InputException {
    Limits.requireSize(bytes.length);
    Optional<SourceText> text = SourceText.decode(bytes, RawReader.isDumpLength(bytes.length));
    if (text.isPresent()) {
      return read(FileKind.of(name), text.get());
    }
    try {
      return new Input.OfDump(RawReader.read(bytes));
    } catch (InputException e) {
      throw FileKind.of(name) == FileKind.CARD && RawReader.mayBeDamagedDump(bytes)
          ? e.asDamaged()
          : e;
    }
  }

  private Input read(FileKind kind, SourceText text) throws InputException {
    if (text.find(line -> true) == 0) {
      String empty = "the file is empty";
      throw kind.mayHoldCard() ? InputException.damaged(empty) : InputException.foreign(empty);
    }
    if (DesignSigns.hasTopField(text)) {
      return designOrTitledDump(text);
    }
    try {
      return new Input.OfDump(TextDumps.read(text));
    } catch (InputException e) {
      if (e.isForeign() && DesignSigns.hasSectorField(text)) {
        return design(text);
      }
      if (e.isForeign() && kind == FileKind.YAML) {
        // YAML that cannot be parsed is not plainly something else.
        DesignReader.requireWellFormed(text);
        throw InputException.foreign("YAML that is no card design: it has no `sectors`");
      }
      throw e;
    }
  }

  // A dump's title may read like a design's field, as in "card: 1K canteen".
  private Input designOrTitledDump(SourceText text) throws InputException {
    try {
      return design(text);
    } catch (InputException asDesign) {
      try {
        return new Input.OfDump(TextDumps.read(text));
      } catch (InputException asDump) {
        throw asDesign;
      }
    }
  }

  private Input design(SourceText text) throws InputException {
    return new Input.OfDesign(designs.read(text), text);
  }
}
