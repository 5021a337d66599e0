package org.mfclint.internal.read.dump;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.mfclint.internal.input.Unreadable;
import org.mfclint.internal.model.Dump;
import org.mfclint.internal.model.Format;
import org.mfclint.internal.model.Replacement;
import org.mfclint.internal.read.tree.Node;
import org.mfclint.internal.secrets.MaskedLine;
import org.mfclint.source.InputException;
import org.mfclint.source.Location;

/** Reads Proxmark3's JSON. Its {@code SectorKeys} are ignored, since their texts can be wrong. */
final class ProxmarkJson {
  private static final Set<String> CLASSIC_TYPES = Set.of("mfcard", "mfc v2", "mfc v3");

  private ProxmarkJson() {}

  /** Whether it has a Classic's type, or lacks a type but has blocks. */
  static boolean isOne(Node root) {
    String fileType = root.textOf("FileType");
    return fileType.isEmpty()
        ? root.get("blocks")
            .filter(blocks -> blocks.textOf("0").length() == BlockTable.BLOCK_DIGITS)
            .isPresent()
        : CLASSIC_TYPES.contains(fileType.toLowerCase(Locale.ROOT));
  }

  static Dump read(Node root, BlockTable table) throws InputException {
    if (root.textOf("FileType").isEmpty()) {
      throw Unreadable.at(
          root.at(), "a Proxmark3 dump without `FileType`", "export the dump again");
    }

    if (!(root.get("blocks").orElse(null) instanceof Node.Mapping blocks)) {
      throw Unreadable.at(root.at(), "a Proxmark3 dump without `blocks`", "export the dump again");
    }
    for (Node.Field block : blocks.fields().values()) {
      if (!block.name().matches("\\d{1,9}")) {
        throw Unreadable.at(
            block.at(),
            MaskedLine.quote(block.name()) + " is not a block number",
            "blocks are numbered in decimal");
      }
      table.put(
          Integer.parseInt(block.name()),
          BlockTable.parseBlock(
              block.value() instanceof Node.Scalar hex ? hex.text() : "none", block.value().at()),
          block.value().at());
    }
    table.fillGapsWith(missing -> add(blocks, missing));
    Node card = root.get("Card").orElse(root);
    return table.sparse(
        Format.PROXMARK_JSON,
        HeaderText.parse(card.textOf("UID"), card.textOf("SAK"), card.textOf("ATQA"), true));
  }

  /** Puts each block after the nearest lower one, with its indentation. */
  private static List<Replacement> add(Node.Mapping blocks, SortedMap<Integer, String> missing) {
    TreeMap<Integer, Node.Field> given = new TreeMap<>();
    blocks.fields().values().forEach(field -> given.put(Integer.parseInt(field.name()), field));
    List<Replacement> changes = new ArrayList<>();
    missing.forEach(
        (block, digits) -> {
          Map.Entry<Integer, Node.Field> lower = given.floorEntry(block);
          Node.Field before = (lower == null ? given.firstEntry() : lower).getValue();
          Location value = before.value().at();
          String gap =
              before.at().column() > 20 ? " " : "\n" + " ".repeat(before.at().column() - 1);
          changes.add(
              new Replacement(
                  Location.inText(value.line(), value.column() + value.length() + 1, 0),
                  "," + gap + "\"" + block + "\": \"" + digits + "\""));
        });
    return changes;
  }
}
