package org.mfclint.internal.render.card;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.access.Operation;
import org.mfclint.access.Rights;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.render.Diagnostics;
import org.mfclint.internal.render.Excerpt;
import org.mfclint.internal.render.Json;
import org.mfclint.internal.render.Palette;
import org.mfclint.internal.secrets.KeyMask;
import org.mfclint.internal.text.Groups;
import org.mfclint.internal.text.Printable;
import org.mfclint.internal.text.Words;
import org.mfclint.internal.write.fix.FixedFile;
import org.mfclint.lint.Edit;
import org.mfclint.lint.Finding;

/** What {@code fix} changes and what it leaves, for people and for scripts. */
public record FixReport(String file, FixedFile fixed, KeyMask mask) {
  private static String inWords(Edit.Kind kind) {
    return switch (kind) {
      case CERTAIN -> "certain";
      case GUESS -> "a guess at what was meant";
      case RIGHTS -> "changes rights";
    };
  }

  private String digits(Card card, FixedFile.Change change) {
    return mask.alsoHiding(fixed.verdict().document().whole().overriddenKeys())
        .on(card, change.before(), change.after())
        .block(change.block());
  }

  /** Each change, with equal ones folded; then the findings that are left. */
  public String asText(Palette palette) {
    Groups<List<String>, Integer> equal = new Groups<>();
    for (FixedFile.Change change : fixed.changes()) {
      boolean isTrailer = Geometry.isTrailer(change.block());
      List<String> lines =
          List.of(
              Words.and(change.reasons()) + " (" + inWords(change.kind()) + ")",
              Excerpt.spaced(digits(change.before(), change), isTrailer),
              Excerpt.spaced(digits(change.after(), change), isTrailer),
              remark(change));
      equal.add(lines, change.block());
    }
    StringBuilder text = new StringBuilder();
    equal.forEach(
        (lines, blocks) -> {
          String where =
              Geometry.isTrailer(blocks.get(0))
                  ? "trailer of "
                      + Words.numbered("sector", blocks.stream().map(Geometry::sectorOf).toList())
                  : Words.numberedBriefly("block", blocks);
          text.append(palette.bold(palette.wrap(where + ": " + lines.get(0), 4))).append('\n');
          text.append("  - ")
              .append(palette.red(lines.get(1)))
              .append("\n  + ")
              .append(palette.green(lines.get(2)))
              .append('\n');
          text.append(lines.get(3).isEmpty() ? "" : palette.wrap("  = " + lines.get(3), 4) + "\n")
              .append('\n');
        });
    Groups<String, Finding> left = new Groups<>();
    fixed.left().forEach(each -> left.add(each.reason(), each.finding()));
    left.forEach(
        (reason, findings) ->
            text.append(
                    palette.yellow(
                        palette.wrap("to fix by hand, because " + Printable.of(reason) + ":", 4)))
                .append('\n')
                .append(
                    new Diagnostics(mask, palette)
                        .findings(file, fixed.verdict().document(), findings)));
    return text.toString();
  }

  /** What the new access bits mean for the keys. */
  private String remark(FixedFile.Change change) {
    int number = Geometry.sectorOf(change.block());
    Sector before = change.before().sector(number);
    if (!Geometry.isTrailer(change.block())
        || !(change.after().sector(number) instanceof Sector.Valid after)) {
      return "";
    }
    List<String> sentences = new ArrayList<>();
    if (before instanceof Sector.Invalid
        && change.kind() == Edit.Kind.GUESS
        && !TrailerField.KEY_B
            .in(before.trailer())
            .equals(TrailerField.KEY_B.in(after.trailer()))) {
      sentences.add("key B moves with the access bytes, so check both keys");
    } else if (change.kind() == Edit.Kind.RIGHTS) {
      sentences.add("now " + BlockNotes.ofTrailer(after.bits(), fixed.verdict().chip()));
    }
    for (KeyType key : KeyType.values()) {
      if (isOpenToAll(after, key) && !rightsOf(before, key).containsAll(rightsOf(after, key))) {
        sentences.add(
            (sentences.isEmpty() ? "key " : "Key ")
                + key
                + " gains rights and is well known, so give it a secret value");
      }
    }
    return String.join(". ", sentences);
  }

  // Zeros count too: they may stand for a hidden key, but they are what gets written.
  private static boolean isOpenToAll(Sector sector, KeyType type) {
    Key key = sector.key(type);
    boolean isMeantSo = type == KeyType.A && (key.is(Key.MAD) || key.is(Key.NDEF));
    return (key.isWellKnown() && !isMeantSo) || key.kind() == Key.Kind.MASKED;
  }

  private Set<Object> rightsOf(Sector sector, KeyType key) {
    Set<Object> held = new HashSet<>();
    if (sector instanceof Sector.Valid valid) {
      Rights rights = valid.rights(fixed.verdict().chip());
      for (int block : Geometry.dataBlocks(sector.number())) {
        Stream.of(Operation.values())
            .filter(right -> rights.holders(block, right).has(key))
            .forEach(right -> held.add(List.of(block, right)));
      }
      if (rights.changeKeys().has(key)) {
        held.add(TrailerField.KEY_A);
      }
      if (rights.changeAccess().has(key)) {
        held.add(TrailerField.ACCESS);
      }
    }
    return held;
  }

  /** Writes the changes, and the findings that are left. */
  public void writeJson(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("changes");
    for (FixedFile.Change change : fixed.changes()) {
      json.writeStartObject();
      json.writeNumberField("block", change.block());
      Json.strings(json, "rules", change.reasons());
      json.writeStringField("kind", change.kind().toString());
      json.writeStringField("before", digits(change.before(), change));
      json.writeStringField("after", digits(change.after(), change));
      json.writeStringField("remark", remark(change));
      json.writeEndObject();
    }
    json.writeEndArray();
    Json.findings(json, fixed.verdict().findings(), fixed.verdict().document(), file);
  }
}
