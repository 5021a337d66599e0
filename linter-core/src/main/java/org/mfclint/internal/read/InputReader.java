package org.mfclint.internal.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.mfclint.internal.input.Limits;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Document;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.read.bundle.Zip;
import org.mfclint.internal.read.code.CodeReader;
import org.mfclint.internal.read.design.Bases;
import org.mfclint.internal.read.design.DesignReader;
import org.mfclint.internal.read.design.DesignSigns;
import org.mfclint.internal.read.dump.Claim;
import org.mfclint.internal.read.dump.RawReader;
import org.mfclint.internal.read.dump.StrayRows;
import org.mfclint.internal.read.dump.TextDumps;
import org.mfclint.internal.read.script.ScriptReader;
import org.mfclint.internal.text.SourceText;
import org.mfclint.source.InputException;

/** Reads bytes as whatever they are. A file's name only decides how much a refusal matters. */
public final class InputReader {
  private static final String NO_TRAILER =
      "source code that spells out no trailer and no access bytes";

  /** What a file may be taken for. Each kind covers those before it. */
  public enum Wanted {
    CARDS,
    SCRIPTS,
    /** Source code too, if the file's name says so. */
    CODE,
    /** Source code under any name, since the user has asked for this very file. */
    ANYTHING
  }

  private final DesignReader designs;
  private final CodeReader code;
  private final Bases bases;
  private final boolean realZeroKeys;

  /** A design's waivers may name these rules, and its keys these environment variables. */
  public InputReader(Collection<String> ruleIds, Map<String, String> environment) {
    this(ruleIds, environment, false);
  }

  /** The same, and a key of zeros in a dump is real if that is said. */
  public InputReader(
      Collection<String> ruleIds, Map<String, String> environment, boolean realZeroKeys) {
    this.realZeroKeys = realZeroKeys;
    this.code = new CodeReader(ruleIds);
    this.designs = new DesignReader(ruleIds, environment);
    this.bases = Bases.NONE;
  }

  private InputReader(InputReader other, Bases bases) {
    this.realZeroKeys = other.realZeroKeys;
    this.code = other.code;
    this.designs = other.designs;
    this.bases = bases;
  }

  /** This reader, for a file whose bases come from here. */
  public InputReader with(Bases others) {
    return new InputReader(this, others);
  }

  /** The dump or design that the bytes hold, whatever their format. */
  public Document read(String name, byte[] bytes) throws InputException {
    return read(name, bytes, Wanted.CARDS);
  }

  /** What the bytes hold, if it is of a kind that is wanted. */
  public Document read(String name, byte[] bytes, Wanted wanted) throws InputException {
    Limits.requireSize(bytes.length);
    FileKind kind = FileKind.of(name);
    boolean isCode = kind == FileKind.CODE && wanted.compareTo(Wanted.CODE) >= 0;
    Optional<Document> program = isCode ? readCode(name, bytes) : Optional.empty();
    if (program.isPresent()) {
      return program.get();
    }
    boolean isShell = isCode && name.endsWith(".sh");
    if (isCode && wanted == Wanted.CODE && !isShell) {
      throw Unreadable.unrelated(NO_TRAILER);
    }
    try {
      return withKeysAsMeant(
          readCard(
              name,
              bytes,
              isShell
                  || (wanted == Wanted.ANYTHING
                      ? !isCode
                      : wanted != Wanted.CARDS && !kind.mayQuoteCard())));
    } catch (InputException e) {
      boolean mayBeCode =
          wanted == Wanted.ANYTHING
              && !kind.mayHoldCard()
              && ((isCode && (!isShell || e.isForeign()))
                  || (Unreadable.isUnrelated(e) && CodeReader.speaksOfCards(name, bytes)));
      if (!mayBeCode) {
        throw e;
      }
      return (isCode ? program : readCode(name, bytes))
          .orElseThrow(
              () ->
                  Unreadable.unrelated(
                      CodeReader.speaksOfCards(name, bytes)
                          ? NO_TRAILER + "; loops and computed bytes cannot be checked"
                          : "source code that does not name MIFARE or a reader for it, so it was"
                              + " not searched"));
    }
  }

  /** The document, with a dump's zero keys taken as this reader takes them. */
  public Document withKeysAsMeant(Document document) {
    return realZeroKeys && !document.format().isScript() && document.whole() instanceof Dump dump
        ? Document.of(dump.withRealZeroKeys())
        : document;
  }

  private Optional<Document> readCode(String name, byte[] bytes) throws InputException {
    Optional<SourceText> text =
        CodeReader.speaksOfCards(name, bytes) ? SourceText.decode(bytes, false) : Optional.empty();
    return text.isEmpty() ? Optional.empty() : code.read(name, text.get());
  }

  private Document readCard(String name, byte[] bytes, boolean scripts) throws InputException {
    refuseStandIn(name, StandIns.describe(bytes));
    if (Zip.isOne(bytes) && FileKind.of(name).mayHoldCard()) {
      throw Unreadable.damaged(
          "a zip archive, which `check` and `show` open if it is named outright or ends in .zip");
    }
    Optional<SourceText> text = SourceText.decode(bytes, RawReader.isDumpLength(bytes.length));
    if (text.isPresent()) {
      return read(name, text.get(), scripts);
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
    return text.isPresent()
            && !claims(name, text.get(), text.get().withoutCommentLines(), false).isEmpty()
        ? read(name, text.get(), false)
        : Document.of(dump);
  }

  private static void refuseStandIn(String name, Optional<String> what) throws InputException {
    if (what.isPresent()) {
      throw FileKind.of(name).mayHoldCard()
          ? Unreadable.damaged(what.get())
          : Unreadable.foreign(what.get());
    }
  }

  private List<Claim> claims(String name, SourceText text, SourceText content, boolean scripts) {
    Optional<Claim> script = scripts ? ScriptReader.claim(content) : Optional.empty();
    List<Claim> claims = new ArrayList<>();
    DesignSigns.strength(content, bases)
        .ifPresent(
            strength ->
                claims.add(
                    new Claim(
                        "a design",
                        strength,
                        text.linesFrom(DesignReader.firstLine(text)),
                        () -> Document.of(designs.read(name, text, bases), text))));
    // Bare rows lose against commands, so a long script is not searched for them.
    claims.addAll(
        TextDumps.claims(
            content,
            script.filter(claim -> claim.strength() == Claim.Strength.COMMANDS).isPresent()));
    if (script.filter(claim -> claim.strength() == Claim.Strength.COMMANDS).isPresent()) {
      TextDumps.tableInLog(content).ifPresent(claims::add);
    }
    script.ifPresent(claims::add);
    return claims;
  }

  private Document read(String name, SourceText text, boolean scripts) throws InputException {
    FileKind kind = FileKind.of(name);
    SourceText content = text.withoutCommentLines();
    if (content.find(line -> true) == 0) {
      String empty =
          text.find(line -> true) == 0 ? "the file is empty" : "the file is empty but for comments";
      throw kind.mayHoldCard() ? Unreadable.damaged(empty) : Unreadable.unrelated(empty);
    }
    List<Claim> claims = claims(name, text, content, scripts);
    Optional<Claim> best = Claim.best(claims);
    try {

      if (best.isEmpty()) {
        throw TextDumps.refusal(content);
      }
      return best.get().readAmong(claims, text);
    } catch (InputException e) {
      refuseStandIn(name, StandIns.describe(content));
      if (!scripts
          && !kind.mayQuoteCard()
          && ScriptReader.claim(content)
              .filter(
                  script ->
                      best.isEmpty()
                          || (script.strength() == Claim.Strength.COMMANDS
                              && best.get().strength() != Claim.Strength.MARKED))
              .isPresent()) {
        throw Unreadable.foreign("a script, not a card; `mfclint check` reads it");
      }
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
    if (kind == FileKind.DATA && isJsonCutShort(text)) {
      return Unreadable.damaged("JSON that is cut short; export it again");
    }
    if (kind == FileKind.SCRIPT && ScriptReader.hasMistypedWrite(text.withoutCommentLines())) {
      return Unreadable.damaged(
          "it writes a block, but no line starts with `hf mf`; check the spelling");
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

  // Its start may not have come to any word that tells of a card.
  private static boolean isJsonCutShort(SourceText text) {
    String all = text.from(1).strip();
    return all.startsWith("{")
        && !all.endsWith("}")
        && all.chars().map(c -> c == '{' ? 1 : c == '}' ? -1 : 0).sum() > 0;
  }
}
