package org.mfclint.internal.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.Limits;
import org.mfclint.internal.model.Unreadable;
import org.mfclint.internal.read.design.DesignReader;
import org.mfclint.internal.read.design.DesignSigns;
import org.mfclint.internal.read.dump.Claim;
import org.mfclint.internal.read.dump.RawReader;
import org.mfclint.internal.read.dump.StrayRows;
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
    refuseStandIn(name, StandIns.describe(bytes));
    Optional<SourceText> text = SourceText.decode(bytes, RawReader.isDumpLength(bytes.length));
    if (text.isPresent()) {
      return read(name, text.get());
    }
    try {
      return readBinary(name, bytes);
    } catch (InputException e) {
      FileKind kind = FileKind.of(name);
      if ((kind == FileKind.YAML || name.endsWith(".json"))
          && e.isForeign()
          && !RawReader.isMacCompanion(bytes)) {
        throw Unreadable.damaged(
            "a binary file with the extension of a text; if it is encrypted or packed, restore it"
                + " first");
      }
      throw kind == FileKind.CARD && RawReader.mayBeDamagedDump(bytes) ? Unreadable.damaged(e) : e;
    }
  }

  // Text with a stray byte in it may happen to have the length of a raw dump.
  private Document readBinary(String name, byte[] bytes) throws InputException {
    Dump dump = RawReader.read(bytes);
    Optional<SourceText> text =
        dump.card().validSectors().size() > 1 ? Optional.empty() : SourceText.decode(bytes, false);
    return text.isPresent() && !claims(text.get(), text.get().withoutCommentLines()).isEmpty()
        ? read(name, text.get())
        : Document.of(dump);
  }

  private static void refuseStandIn(String name, Optional<String> what) throws InputException {
    if (what.isPresent()) {
      throw FileKind.of(name).mayHoldCard()
          ? Unreadable.damaged(what.get())
          : Unreadable.foreign(what.get());
    }
  }

  private List<Claim> claims(SourceText text, SourceText content) {
    List<Claim> claims = new ArrayList<>();
    DesignSigns.strength(content)
        .ifPresent(
            strength ->
                claims.add(
                    new Claim(
                        "a design",
                        strength,
                        text.linesFrom(DesignReader.firstLine(text)),
                        () -> design(text))));
    claims.addAll(TextDumps.claims(content));
    return claims;
  }

  private Document read(String name, SourceText text) throws InputException {
    FileKind kind = FileKind.of(name);
    SourceText content = text.withoutCommentLines();
    if (content.find(line -> true) == 0) {
      String empty =
          text.find(line -> true) == 0 ? "the file is empty" : "the file is empty but for comments";
      throw kind.mayHoldCard() ? Unreadable.damaged(empty) : Unreadable.unrelated(empty);
    }
    List<Claim> claims = claims(text, content);
    Optional<Claim> best = Claim.best(claims);
    try {
      if (best.isEmpty()) {
        throw TextDumps.refusal(content);
      }
      return best.get().readAmong(claims, text);
    } catch (InputException e) {
      refuseStandIn(name, StandIns.describe(content));
      boolean isFaint = best.isEmpty() || best.get().strength() == Claim.Strength.FAINT;
      if ((isFaint || Unreadable.isUnrelated(e))
          && kind != FileKind.CARD
          && kind != FileKind.YAML
          && OwnOutput.isReport(text)) {
        throw Unreadable.unrelated("a report that mfclint has written");
      }
      throw e.isForeign() ? unlessDoubtful(e, kind, text) : e;
    }
  }

  /** A folder skips a foreign file, so any doubt counts against it. */
  private static InputException unlessDoubtful(
      InputException foreign, FileKind kind, SourceText text) throws InputException {
    if (StrayRows.formCard(text.withoutCommentLines())) {
      return Unreadable.damaged(
          foreign.getMessage() + ", yet it has a Classic's blocks; check its header");
    }
    if (kind == FileKind.YAML) {
      return DesignReader.isOtherYaml(text)
          ? Unreadable.foreign("YAML that is no card design: it has no `sectors`")
          : Unreadable.damaged(
              "neither a design nor other YAML; if it is encrypted, decrypt it first");
    }
    boolean isMail = text.find(line -> line.startsWith("From:") || line.startsWith("Subject:")) > 0;
    return kind == FileKind.CARD && Unreadable.isUnrelated(foreign) && !isMail
        ? Unreadable.damaged(foreign.getMessage() + ", though it has a dump's extension")
        : foreign;
  }

  private Document design(SourceText text) throws InputException {
    return new Document(Format.DESIGN, List.of(designs.read(text)), Optional.of(text));
  }
}
