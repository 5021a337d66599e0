package org.mfclint.internal.write;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.mfclint.access.Geometry;
import org.mfclint.access.KeyType;
import org.mfclint.card.Bytes;
import org.mfclint.card.Card;
import org.mfclint.card.Key;
import org.mfclint.card.Sector;
import org.mfclint.card.TrailerField;
import org.mfclint.internal.content.BlockText;
import org.mfclint.internal.content.ValueBlock;
import org.mfclint.internal.secrets.KeyMask;
import org.mfclint.internal.secrets.MaskedCard;
import org.mfclint.internal.text.Groups;
import org.mfclint.internal.text.Hex;
import org.mfclint.internal.text.Words;

/** Writes a card as a tidy design, in which equal sectors share one entry. */
public final class DesignWriter {
  private final Card card;
  private final KeyMask mask;
  private final MaskedCard masked;
  private final Map<Long, String> names = new LinkedHashMap<>();

  /** Secret keys become names, unless the mask shows them. */
  public DesignWriter(Card card, KeyMask mask) {
    this.card = card;
    this.mask = mask;
    this.masked = mask.forDesign(card);
  }

  /** The design's YAML. */
  public String write() {
    Groups<String, Integer> entries = new Groups<>();
    for (Sector sector : card.sectors()) {
      String body = trailer(sector) + blocks(sector.number());
      if (!body.isEmpty()) {
        entries.add(body, sector.number());
      }
    }
    StringBuilder text = new StringBuilder("mfclint: 1\ncard: " + card.type() + "\nsectors:\n");
    entries.forEach(
        (body, sectors) ->
            text.append("  ")
                .append(String.join(",", Words.runs(sectors, "-")))
                .append(":\n")
                .append(body));
    return text.toString();
  }

  /** The keys that {@link #write} replaced by names, as the environment has to give them. */
  public Map<String, String> variables() {
    Map<String, String> variables = new LinkedHashMap<>();
    names.forEach((key, name) -> variables.put(name, Hex.of(key, 12)));
    return variables;
  }

  // What is left out keeps its factory state.
  private String trailer(Sector sector) {
    StringBuilder text = new StringBuilder();
    for (TrailerField field :
        List.of(
            TrailerField.KEY_A, TrailerField.KEY_B, TrailerField.ACCESS, TrailerField.USER_BYTE)) {
      Bytes bytes = field.in(sector.trailer());
      if (!bytes.equals(field.in(Card.FACTORY_TRAILER))) {
        text.append("    ")
            .append(
                switch (field) {
                  case KEY_A -> "keyA: " + key(sector, KeyType.A);
                  case KEY_B -> "keyB: " + key(sector, KeyType.B);
                  case ACCESS -> "access: " + access(sector);
                  case USER_BYTE -> "userByte: " + scalar(bytes.hex());
                })
            .append('\n');
      }
    }
    return text.toString();
  }

  private String access(Sector sector) {
    return scalar(masked.field(sector.number(), TrailerField.ACCESS, " ").replace('*', '?'))
        + (sector instanceof Sector.Valid valid
            ? "  # data "
                + valid.bits().data(0)
                + " "
                + valid.bits().data(1)
                + " "
                + valid.bits().data(2)
                + ", trailer "
                + valid.bits().trailer()
            : "");
  }

  private String key(Sector sector, KeyType type) {
    Key key = sector.key(type);
    String shown = mask.key(TrailerField.of(type).in(sector.trailer()));
    if (key.kind() == Key.Kind.DIVERSIFIED || key.kind() == Key.Kind.NAMED) {
      return key.kind() == Key.Kind.NAMED ? "${" + key.variable() + "}" : "diversified";
    }
    if (key.hasValue() && shown.contains("*")) {
      return "${"
          + names.computeIfAbsent(
              key.value(), unused -> "SECTOR_" + sector.number() + "_KEY_" + type)
          + "}";
    }
    return key.kind() == Key.Kind.MASKED
        ? scalar(key.bytes().hex()) + "  # zeros in the dump, so probably masked"
        : scalar(shown.replace('*', '?'));
  }

  private String blocks(int sector) {
    StringBuilder text = new StringBuilder();
    for (int block : Geometry.dataBlocks(sector)) {
      if (!card.block(block).isAll(block == 0 ? Bytes.UNKNOWN : 0)) {
        text.append("      ").append(block).append(": {").append(content(block)).append("}\n");
      }
    }
    return text.isEmpty() ? "" : "    blocks:\n" + text;
  }

  private String content(int block) {
    Bytes bytes = card.block(block);
    String hex = masked.block(block);
    if (block == 0 || hex.contains("*")) {
      return "hex: " + scalar(hex.replace('*', '?'));
    }
    return ValueBlock.parse(bytes)
        .map(
            value ->
                "value: "
                    + value.value()
                    + (value.address() == block ? "" : ", address: " + value.address()))
        .or(
            () ->
                BlockText.of(bytes)
                    .filter(DesignWriter::survivesAsText)
                    .map(text -> "text: '" + text.replace("'", "''") + "'"))
        .orElse("hex: " + scalar(hex));
  }

  // Reading a text file turns a no-break space into a plain one.
  private static boolean survivesAsText(String text) {
    return !text.isBlank() && text.indexOf('\u00A0') < 0;
  }

  // Quotes keep other YAML tools from taking hex for a number, and ? for the start of a key.
  private static String scalar(String hex) {
    return hex.matches("[\\dE]+|.*\\?.*") ? "\"" + hex + "\"" : hex;
  }
}
